// A page here lacks what the oldest supported browsers lack. `FIREFOX_PATH` runs the other tests in that browser itself.
import { expect } from '@open-wc/testing';
import { eventually, part } from '../harness/support/dom.js';
import { itExceptIn } from '../harness/support/engine.js';
import { press } from '../harness/support/input.js';
import { openPage, script } from '../harness/support/page.js';

const head = `<script>
  for (const name of ['LabelledBy', 'DescribedBy', 'Controls']) delete Element.prototype['aria' + name + 'Elements'];
  delete Element.prototype.ariaActiveDescendantElement;
  delete Selection.prototype.getComposedRanges;
  delete Selection.prototype.direction;
  delete URL.parse;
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

  it("a tab's panel is named after it", async () => {
    const { document: page } = await openPage({
      head,
      body: '<u-tab-bar><u-tab text="Notes" for="panel"></u-tab></u-tab-bar><p id="panel"></p>',
    });
    await eventually(() => expect(page.getElementById('panel').ariaLabel).to.equal('Notes'));
  });

  it('rich text keeps a safe link, and takes the address from another', async () => {
    const { document: page } = await openPage({
      head,
      body: `<u-text-area text-format="rich-text"
        text="<a href='/notes'>one</a> <a href='javascript:void 0'>two</a>"></u-text-area>`,
    });
    const links = part(page.querySelector('u-text-area'), 'control').querySelectorAll('[href]');
    expect([...links].map(({ href }) => href)).to.eql([`${location.origin}/notes`]);
  });

  it('rich text knows its selection where composed ranges take no options', async () => {
    const {
      document: page,
      Selection,
      StaticRange,
    } = await openPage({
      head,
      body: '<u-text-area text-format="rich-text" text="one two"></u-text-area>',
    });
    const area = page.querySelector('u-text-area');
    area.focus();
    const node = page.createTreeWalker(part(area, 'control'), NodeFilter.SHOW_TEXT).nextNode();
    Selection.prototype.getComposedRanges = (root) => {
      if (root !== area.shadowRoot) throw new TypeError('Argument 1 must be a ShadowRoot');
      return [
        new StaticRange({ startContainer: node, startOffset: 4, endContainer: node, endOffset: 7 }),
      ];
    };
    expect(area.selectedText).to.equal('two');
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
