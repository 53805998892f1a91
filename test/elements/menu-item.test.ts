import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { mount, part, record, updated } from '../harness/support/dom.js';
import { click, press } from '../harness/support/input.js';
import { mountIds, opening } from '../harness/support/overlays.js';

describe('<u-menu-item>', () => {
  behavesLikeEveryElement('<u-menu-item icon-name="edit-copy">Copy</u-menu-item>', {
    parentRole: 'menu',
    except: ['action'],
    values: { iconName: 'folder', shortcut: 'Ctrl+K' },
  });

  it('shows its icon, its marked letter and its shortcut', async () => {
    const item = await mount(
      '<u-menu-item text="Save &as && quit" icon-name="folder" shortcut="shift+ctrl+s; F2"></u-menu-item>',
    );
    expect(part(item, 'label').textContent).to.equal('Save as & quit');
    expect(part(item, 'label').querySelector('u').textContent).to.equal('a');
    expect(part(item, 'icon').name).to.equal('folder');
    expect(part(item, 'shortcut').textContent).to.equal('Ctrl+Shift+S');
    expect(part(item, 'row').ariaKeyShortcuts).to.equal('Control+Shift+S F2');
  });

  it('toggles when it is checkable, and takes over its group when it is exclusive', async () => {
    const { menu, wrap, left, right, other, root } = await mountIds(`
      <u-menu id="menu">
        <u-menu-item id="wrap" checkable>Wrap</u-menu-item>
        <u-menu-item id="left" group="align" checked>Left</u-menu-item>
        <u-menu-item id="right" group="align">Right</u-menu-item>
      </u-menu>
      <u-menu><u-menu-item id="other" group="align" checked>Other</u-menu-item></u-menu>`);
    const triggers = record(menu, 'u-triggered');
    for (const item of [wrap, right, right]) {
      await opening(menu);
      await click(item);
    }
    await updated(root);
    const rows = [wrap, left, right, other].map((item) => part(item, 'row'));
    expect(rows.map(({ role, ariaChecked }) => `${role} ${ariaChecked}`)).to.eql([
      'menuitemcheckbox true',
      'menuitemradio false',
      'menuitemradio true',
      'menuitemradio true',
    ]);
    expect(triggers.map(({ detail }) => detail.checked)).to.eql([true, true, true]);
    left.checked = true;
    expect(right.checked).to.equal(false);
  });

  it('keeps the menu open when its click is cancelled', async () => {
    const { menu, item } = await mountIds(
      '<u-menu id="menu"><u-menu-item id="item" checkable>Wrap</u-menu-item></u-menu>',
    );
    item.addEventListener('click', (event) => event.preventDefault());
    await opening(menu);
    await press('Enter');
    expect([menu.open, item.checked]).to.eql([true, false]);
  });

  it('answers to its shortcut in a menu that was never opened, unless that is disabled', async () => {
    const { menu, item } = await mountIds(
      '<u-menu id="menu"><u-menu title-text="More"><u-menu-item id="item" shortcut="F2">Rename</u-menu-item></u-menu></u-menu>',
    );
    const triggers = record(item, 'u-triggered');
    await press('F2');
    menu.disabled = true;
    await press('F2');
    Object.assign(menu, { disabled: false, hidden: true });
    await press('F2');
    expect(triggers).to.have.length(1);
  });
});
