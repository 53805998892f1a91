// Chrome before 135 and Firefox before 136 cannot refer to an element in another tree.
import { expect } from '@open-wc/testing';
import { eventually } from '../harness/support/dom.js';
import { press } from '../harness/support/input.js';
import { openPage, script } from '../harness/support/page.js';

const head = `<script>
  for (const name of ['LabelledByElements', 'DescribedByElements', 'ActiveDescendantElement'])
    delete Element.prototype['aria' + name];
</script>${script}`;

describe('with no references to elements', () => {
  it("a list item is named by its layout's labels, as they change", async () => {
    const { document: page } = await openPage({
      head,
      body: '<u-listitem><u-listitem-layout title-text="Inbox"></u-listitem-layout></u-listitem>',
    });
    const button = page.querySelector('u-listitem').shadowRoot.querySelector('button');
    await eventually(() => expect(button.ariaLabel).to.equal('Inbox'));
    page.querySelector('u-listitem-layout').titleText = 'Sent';
    await eventually(() => expect(button.ariaLabel).to.equal('Sent'));
  });

  it('a combo box says which option is active', async () => {
    const { document: page } = await openPage({
      head,
      body: '<u-combo-box><u-option>Accra</u-option><u-option>Lima</u-option></u-combo-box>',
    });
    const box = page.querySelector('u-combo-box');
    const said = () => box.shadowRoot.querySelector('[role=status]').textContent;
    box.focus();
    await press('Alt+ArrowDown');
    await eventually(() => expect(said()).to.equal('Accra'));
    await press('ArrowDown');
    await eventually(() => expect(said()).to.equal('Lima'));
  });
});
