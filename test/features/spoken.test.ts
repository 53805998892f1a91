// What a screen reader needs of the elements. `npm run check:screen-reader` listens to a real one.
import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { eventually, mount } from '../harness/support/dom.js';
import { accessibleNodes, itWithDevtools } from '../harness/support/engine.js';
import { press } from '../harness/support/input.js';

const options = '<u-option>A</u-option><u-option>B</u-option>';
const tree = 'read the accessibility tree';

describe('what a screen reader is given', () => {
  for (const [name, attributes, content, role] of [
    ['radio-group', '', '<u-radio value="a">A</u-radio><u-radio value="b">B</u-radio>', 'radio'],
    ['range-slider', '', '', 'slider'],
    ['option-selector', 'expanded', options, 'option'],
    ['picker', '', options, 'option'],
    ['date-picker', '', '', 'option'],
    ['calendar', '', '', 'gridcell'],
  ]) {
    itWithDevtools(
      tree,
      `has the error of <u-${name}> on each ${role}, while it lasts`,
      async () => {
        const control = await mount(
          `<u-${name} label-text="Name" ${attributes}>${content}</u-${name}>`,
        );
        for (const error of ['Wrong', 'Still wrong', '']) {
          control.errorText = error;
          await eventually(async () => {
            const parts = (await accessibleNodes(role)).filter((node) => node.name);
            expect([...new Set(parts.map((node) => node.description ?? ''))]).to.eql([error]);
          });
        }
      },
    );
  }

  it("has a toggle's words in a <label>, which is not read again as text", async () => {
    for (const name of ['checkbox', 'switch', 'radio']) {
      const toggle = await mount(`<u-${name}>Name</u-${name}>`);
      expect(toggle.shadowRoot.querySelector('[part=label]').localName).to.equal('label');
    }
  });

  itWithDevtools(tree, 'has one dialog, with the present title', async () => {
    const dialog = await mount('<u-dialog open title-text="Old" text="Text"></u-dialog>');
    for (const title of ['Old', 'New']) {
      dialog.titleText = title;
      await eventually(async () => {
        const found = (await accessibleNodes('dialog')).map((node) => [
          node.name,
          node.description,
        ]);
        expect(found).to.eql([[title, 'Text']]);
      });
    }
  });

  it('keeps the cell of a calendar that the focus leaves, and names a day in the same cell', async () => {
    const calendar = await mount('<u-calendar lang="en-GB" value="2026-01-28"></u-calendar>');
    const { shadowRoot } = calendar;
    calendar.focus();
    const first = shadowRoot.activeElement;
    expect(first.firstElementChild.ariaHidden).to.equal('true');
    await press('ArrowDown');
    expect([first.isConnected, shadowRoot.activeElement.dataset.day]).to.eql([true, '2026-02-04']);
    await press('PageDown');
    expect(shadowRoot.querySelector('[aria-live]').textContent).to.contain('4 March 2026');
  });

  it("has no empty stops in a dialog, where Tab's guards are", async () => {
    const { shadowRoot } = await mount('<u-dialog open title-text="Title"></u-dialog>');
    await eventually(() => {
      const guards = [...shadowRoot.querySelectorAll('[data-tab-guard]')];
      expect(guards.map((guard) => guard.ariaHidden)).to.eql(['true', 'true']);
    });
  });

  it("has a table's selection on the focused cell, and keeps the cell that a jump leaves", async () => {
    const table = await mount(`<u-table-view aria-label="Rows" selection-mode="multiple"
      style="height: 200px"><u-table-column field="at" title-text="At"></u-table-column></u-table-view>`);
    table.model = Array.from({ length: 500 }, (_, at) => ({ at }));
    const focused = () => document.activeElement.shadowRoot?.activeElement;
    await eventually(() => {
      table.focus();
      expect(focused()?.role).to.equal('gridcell');
    });
    const first = focused();
    expect(first.ariaSelected).to.equal('false');
    await press(' ');
    await eventually(() => expect(first.ariaSelected).to.equal('true'));
    await press('Control+End');
    await eventually(() => expect(focused().textContent).to.equal('499'));
    expect([first.isConnected, first.ariaSelected]).to.eql([true, null]);
  });
});
