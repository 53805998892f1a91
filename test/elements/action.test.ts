import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { eventually, part, record, updated } from '../harness/support/dom.js';
import { click, press } from '../harness/support/input.js';
import { closing, mountIds, opening } from '../harness/support/overlays.js';
import { takeWarnings } from '../harness/support/warnings.js';

async function mountActions(markup) {
  const parts = await mountIds(markup);
  const triggers = record(parts.root, 'u-triggered');
  return { ...parts, triggered: () => triggers.splice(0).map(({ target }) => target.id) };
}

describe('<u-action>', () => {
  behavesLikeEveryElement('<u-action text="Save"></u-action>', {
    drawsNothing: true,
    values: { shortcut: 'Ctrl+K' },
  });

  describe('shared by buttons and menu items', () => {
    const mountShared = () =>
      mountActions(`
        <u-button id="button" action="bold"></u-button>
        <u-button id="own" action="bold">Heavy</u-button>
        <u-menu-item id="item" action="bold"></u-menu-item>
        <u-action id="bold" text="&Bold" icon-name="starred" shortcut="Ctrl+B" checkable></u-action>`);

    it('gives each its text, icon and state, and follows changes', async () => {
      const { bold, button, own, item, root } = await mountShared();
      const look = (element) => [part(element, 'label').textContent, part(element, 'icon').name];
      await updated(root);
      expect([button, own, item].map(look)).to.eql([
        ['Bold', 'starred'],
        ['', 'starred'],
        ['Bold', 'starred'],
      ]);
      expect(part(item, 'shortcut').textContent).to.equal('Ctrl+B');

      Object.assign(bold, { text: 'Strong', iconName: 'folder', checked: true, disabled: true });
      await updated(root);
      expect([button, item].map(look).flat()).to.eql(['Strong', 'folder', 'Strong', 'folder']);
      const [control, row] = [part(button, 'control'), part(item, 'row')];
      expect([control.disabled, control.ariaPressed, button.checked]).to.eql([true, 'true', true]);
      expect([row.ariaDisabled, row.ariaChecked, item.checked]).to.eql(['true', 'true', true]);

      bold.hidden = true;
      await updated(root);
      expect([button.checkVisibility(), item.checkVisibility()]).to.eql([false, false]);
    });

    it('fires once, and toggles, whichever is used', async () => {
      const { bold, button, item, triggered } = await mountShared();
      const ways = [() => click(button), () => click(item), () => press('Control+b')];
      for (const [index, use] of [...ways, () => bold.trigger()].entries()) {
        await use();
        expect([triggered(), bold.checked]).to.eql([['bold'], index % 2 === 0]);
      }
      bold.disabled = true;
      for (const use of [...ways, () => bold.trigger()]) await use();
      expect(triggered()).to.eql([]);
    });

    it('can be assigned, replaced or missing', async () => {
      const { bold, button, own, root } = await mountShared();
      const other = Object.assign(document.createElement('u-action'), { text: 'Other' });
      button.action = other;
      await updated(root);
      expect(part(button, 'label').textContent).to.equal('Other');
      other.text = 'Changed';
      await updated(root);
      expect(part(button, 'label').textContent).to.equal('Changed');
      bold.replaceWith(Object.assign(other, { id: 'bold', disabled: true }));
      await eventually(() => expect(part(own, 'control').disabled).to.equal(true));
      for (const [bad, words] of [
        ['nothing', 'action cannot be "nothing"'],
        [own, 'Use a <u-action>'],
      ]) {
        button.action = bad;
        await updated(root);
        expect(takeWarnings().join()).to.contain(words);
      }
    });
  });

  it('is exclusive within its group, and passes a value on', async () => {
    const { list, grid } = await mountActions(
      '<u-action id="list" group="view" checked></u-action><u-action id="grid" group="view"></u-action>',
    );
    const triggers = record(grid, 'u-triggered');
    grid.trigger(7);
    expect([list.checked, triggers[0].detail]).to.eql([false, { checked: true, value: 7 }]);
  });

  describe('with a shortcut', () => {
    it('leaves typing and editing to a field', async () => {
      const { field, button, triggered } = await mountActions(`
        <input id="field"><button id="button">Go</button>
        <u-action id="n" shortcut="N"></u-action><u-action id="space" shortcut="Space"></u-action>
        <u-action id="all" shortcut="Ctrl+A"></u-action><u-action id="delete" shortcut="Del"></u-action>
        <u-action id="save" shortcut="Ctrl+S; F2"></u-action>`);
      const keys = ['n', ' ', 'Control+a', 'Delete', 'n', 'Control+s', 'F2'];
      field.focus();
      await press(...keys);
      expect([triggered(), field.value]).to.eql([['save', 'save'], 'n']);
      button.focus();
      await press(...keys);
      expect(triggered()).to.eql(['n', 'all', 'delete', 'n', 'save', 'save']);
    });

    it('works only on the visible page', async () => {
      const { first, second, triggered } = await mountActions(`
        <div id="first"><u-action id="one" shortcut="F2"></u-action></div>
        <div id="second" hidden><u-action id="two" shortcut="F2"></u-action></div>`);
      await press('F2');
      [first.inert, second.hidden] = [true, false];
      await press('F2');
      second.remove();
      await press('F2');
      expect(triggered()).to.eql(['one', 'two']);
    });

    it('works only in the open dialog, while there is one', async () => {
      const { dialog, native, triggered } = await mountActions(`
        <u-dialog id="dialog" text="Text"><u-action id="inside" shortcut="F2"></u-action></u-dialog>
        <dialog id="native"><button>OK</button></dialog>
        <u-action id="outside" shortcut="F2; Ctrl+S"></u-action>`);
      await press('F2');
      await opening(dialog);
      await press('F2', 'Control+s');
      await closing(dialog);
      await press('F2');
      native.showModal();
      await press('F2');
      expect(triggered()).to.eql(['outside', 'inside', 'outside']);
    });

    it('goes to the action nearest the focus', async () => {
      const { left, right, triggered } = await mountActions(`
        <div><input id="left"><u-action id="one" shortcut="F2"></u-action></div>
        <div><input id="right"><u-action id="two" shortcut="F2"></u-action></div>`);
      for (const field of [right, left]) {
        field.focus();
        await press('F2');
      }
      expect(triggered()).to.eql(['two', 'one']);
    });

    it('uses Cmd on a Mac', async () => {
      Object.defineProperty(navigator, 'platform', { value: 'MacIntel', configurable: true });
      try {
        const { item, field, triggered } = await mountActions(
          '<input id="field"><u-menu-item id="item" shortcut="Ctrl+J">Jump</u-menu-item>',
        );
        field.focus();
        await press('Meta+j');
        expect([triggered(), part(item, 'shortcut').textContent]).to.eql([['item'], '⌘J']);
      } finally {
        delete navigator.platform;
      }
    });
  });
});
