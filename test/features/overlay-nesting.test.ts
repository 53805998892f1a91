import { expect } from '@open-wc/testing';
import { eventually, part, record } from '../harness/support/dom.js';
import { engine, itExceptIn } from '../harness/support/engine.js';
import { click, press } from '../harness/support/input.js';
import {
  closing,
  expectFocus,
  mountIds,
  opening,
  requestClose,
} from '../harness/support/overlays.js';
import { takeWarnings } from '../harness/support/warnings.js';

const menu = `<u-menu id="menu" for="toMenu"><u-menu-item id="item">Copy</u-menu-item></u-menu>`;
const popover = (content) => `
  <u-popover id="popover" for="toPopover"><button id="toMenu">Menu</button>${content}</u-popover>`;
const dialog = (content) => `
  <button id="toDialog">Dialog</button>
  <u-dialog id="dialog" title-text="Title"><button id="toPopover">Popover</button>${content}</u-dialog>`;

const layouts = {
  'written inside each other': dialog(popover(menu)),
  'written side by side': dialog('') + popover('') + menu,
};

for (const [layout, markup] of Object.entries(layouts)) {
  describe(`a menu in a popover in a dialog, ${layout}`, () => {
    let parts;
    const states = () => [parts.dialog.open, parts.popover.open, parts.menu.open].map(Number);

    beforeEach(async () => {
      parts = await mountIds(markup);
      parts.toDialog.focus();
      await opening(parts.dialog);
      await opening(parts.popover, () => press('Enter'));
      await opening(parts.menu, () => press('Enter'));
      await expectFocus(parts.item);
    });

    const ways = { Escape: () => press('Escape'), 'outside click': () => click([5, 5]) };
    for (const [way, dismiss] of Object.entries(ways)) {
      it(`closes one at a time for each ${way}, and hands the focus back`, async () => {
        for (const [open, focus] of [
          [[1, 1, 0], parts.toMenu],
          [[1, 0, 0], parts.toPopover],
          [[0, 0, 0], parts.toDialog],
        ]) {
          await dismiss();
          await eventually(() => expect(states()).to.eql(open));
          await expectFocus(focus);
        }
      });
    }

    it('lets the mouse choose an item, which closes the menu alone', async () => {
      const triggers = record(parts.item, 'u-triggered');
      await click(part(parts.item, 'row'));
      expect([triggers.length, states()]).to.eql([1, [1, 1, 0]]);
    });

    for (const method of ['close', 'remove']) {
      it(`all close for ${method}() on the dialog`, async () => {
        await closing(parts.dialog, () => parts.dialog[method]());
        await eventually(() => expect(states()).to.eql([0, 0, 0]));
        await expectFocus(parts.toDialog);
        for (const warning of takeWarnings()) expect(warning).to.contain('for cannot be');
      });
    }
  });
}

describe('overlays among others', () => {
  it('returns the focus past a menu that has closed since', async () => {
    const parts = await mountIds(
      `<button id="toMenu">Menu</button>${menu}<u-dialog id="dialog" text="Text"></u-dialog>`,
    );
    parts.item.addEventListener('click', () => parts.dialog.show());
    await opening(parts.menu, () => click(parts.toMenu));
    await opening(parts.dialog, () => press('Enter'));
    expect([parts.menu.open, parts.dialog.open]).to.eql([false, true]);
    await press('Escape');
    await expectFocus(parts.toMenu);
  });

  it("closes before the page's own dialog around it, and after one above it", async () => {
    const parts = await mountIds(
      `<dialog id="around"><button id="toPopover">Open</button>${popover('')}</dialog>
      <dialog id="above"><button>OK</button></dialog>`,
    );
    parts.around.showModal();
    await opening(parts.popover);
    parts.above.showModal();
    for (const open of [
      [true, true, false],
      [true, false, false],
    ]) {
      await press('Escape');
      await eventually(() =>
        expect([parts.around.open, parts.popover.open, parts.above.open]).to.eql(open),
      );
    }
  });

  it('warns of a dialog that is shown inside a closed menu', async () => {
    const parts = await mountIds('<u-menu><u-dialog id="dialog"></u-dialog></u-menu>');
    void parts.dialog.show();
    expect(takeWarnings().join()).to.contain('something closed or hidden');
  });

  it('leaves Escape to content that uses it', async () => {
    const parts = await mountIds(dialog(''));
    parts.toPopover.addEventListener('keydown', (event) => event.preventDefault());
    await opening(parts.dialog);
    await press('Escape');
    expect(parts.dialog.open).to.equal(true);
  });

  const lacking = 'CloseWatcher' in window ? [] : [engine];
  itExceptIn(
    lacking,
    'ask to close',
    'closes only the topmost for a request that is no key',
    async () => {
      const { opener, edge, combo } = await mountIds(`<u-page style="height: 400px">
      <button id="opener">Open</button>
      <u-bottom-edge id="edge"><u-combo-box id="combo"><u-option>One</u-option></u-combo-box></u-bottom-edge>
    </u-page>`);
      opener.onclick = () => edge.show();
      await opening(edge, () => click(opener));
      await opening(combo, () => click(part(combo, 'frame')));
      await closing(combo, requestClose);
      expect(edge.open).to.equal(true);
      await closing(edge, requestClose);
    },
  );

  itExceptIn(
    lacking,
    'ask to close',
    'hears requests again after any number of vetoes',
    async () => {
      const { popover, field } = await mountIds(
        '<u-popover id="popover"><input id="field"></u-popover>',
      );
      await opening(popover);
      const vetoing = new AbortController();
      popover.addEventListener('u-closing', (event) => event.preventDefault(), vetoing);
      for (let count = 0; count < 3; count++) await requestClose();
      vetoing.abort();
      await click(field);
      await closing(popover, requestClose);
    },
  );

  it('stays open for an Escape that a field inside keeps to itself', async () => {
    const { popover, field } = await mountIds(
      '<u-popover id="popover"><input id="field"></u-popover>',
    );
    field.addEventListener('keydown', (event) => event.stopPropagation());
    await opening(popover);
    await press('Escape');
    expect(popover.open).to.equal(true);
  });
});
