// A page here lacks what Firefox 128 lacks. `FIREFOX_PATH` runs the other tests in that browser itself.
import { expect } from '@open-wc/testing';
import { eventually, part } from '../harness/support/dom.js';
import { itExceptIn } from '../harness/support/engine.js';
import { press } from '../harness/support/input.js';
import { openPage, script } from '../harness/support/page.js';

const head = `<script>
  for (const name of ['LabelledBy', 'DescribedBy', 'Controls']) delete Element.prototype['aria' + name + 'Elements'];
  delete Selection.prototype.getComposedRanges;
</script>${script}`;

describe('in an older browser', () => {
  it('a control has the words of its label and description, as they change', async () => {
    const { document: page } = await openPage({
      head,
      body: `<label for="field">Name</label><p id="help">Help</p>
        <u-text-field id="field" aria-describedby="help" error-text="Wrong"></u-text-field>`,
    });
    const control = part(page.getElementById('field'), 'control');
    const words = () =>
      ['aria-label', 'aria-description'].map((name) => control.getAttribute(name));
    expect(words()).to.eql(['Name', 'Help Wrong']);
    page.querySelector('label').textContent = 'Other';
    await eventually(() => expect(words()).to.eql(['Other', 'Help Wrong']));
  });

  // WebKit has never shown a selection in a shadow root in any other way.
  itExceptIn(
    ['webkit'],
    'do without composed ranges',
    'rich text knows its selection',
    async () => {
      const { document: page } = await openPage({
        head,
        body: '<u-text-area text-format="rich-text" text="<b>one</b> two"></u-text-area>',
      });
      const area = page.querySelector('u-text-area');
      area.focus();
      await press('End', 'Shift+ArrowLeft', 'Shift+ArrowLeft');
      expect([area.selectedText, area.cursorPosition]).to.eql(['wo', 5]);
    },
  );
});
