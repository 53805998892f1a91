import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { isNamedAndDescribed } from '../harness/suites/naming.js';
import { eventually, part, record } from '../harness/support/dom.js';
import { hover } from '../harness/support/gestures.js';
import { click, press } from '../harness/support/input.js';
import { expectFocus, mountIds, opening } from '../harness/support/overlays.js';

const bar = `<u-menu-bar aria-label="Main">
  <u-menu id="file" title-text="&amp;File">
    <u-menu-item id="open" text="&amp;Open"></u-menu-item>
    <u-menu id="recent" title-text="Recent"><u-menu-item id="notes">Notes</u-menu-item></u-menu>
  </u-menu>
  <u-menu id="edit" title-text="&amp;Edit"><u-menu-item id="undo">Undo</u-menu-item></u-menu>
  <u-menu id="view" title-text="&amp;View"><u-menu-item id="zoom">Zoom</u-menu-item></u-menu>
</u-menu-bar>`;

const row = (menu) => part(menu, 'row');

async function mountBar(dir = 'ltr') {
  await hover([400, 500]);
  const parts = await mountIds(`<input id="before">${bar}<textarea id="editor"></textarea>`);
  parts.root.dir = dir;
  const opened = () => [...parts.root.querySelectorAll('[open]')].map(({ id }) => id).join();
  return { ...parts, opened };
}

describe('<u-menu-bar>', () => {
  isNamedAndDescribed((attributes) => `<u-menu-bar ${attributes}></u-menu-bar>`, {
    role: 'menubar',
    takesLabels: false,
  });
  behavesLikeEveryElement(bar, { focusable: true });

  for (const [dir, forward, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`follows the menu bar pattern in ${dir}`, async () => {
      const { before, editor, file, edit, view, open, recent, notes, undo, zoom, opened } =
        await mountBar(dir);
      before.focus();
      for (const [key, focus, menus] of [
        ['Tab', row(file), ''],
        [back, row(view), ''],
        [forward, row(file), ''],
        ['End', row(view), ''],
        ['e', row(edit), ''],
        ['Home', row(file), ''],
        ['ArrowUp', row(recent), 'file'],
        [forward, notes, 'file,recent'],
        [back, row(recent), 'file'],
        [forward, notes, 'file,recent'],
        [forward, undo, 'edit'],
        [back, open, 'file'],
        [back, zoom, 'view'],
        ['Escape', row(view), ''],
        ['Enter', zoom, 'view'],
        ['Tab', editor, ''],
        ['Shift+Tab', row(view), ''],
        ['Shift+Tab', before, ''],
      ]) {
        await press(key);
        await expectFocus(focus);
        expect(opened(), key).to.equal(menus);
      }
    });
  }

  it('opens for Alt and a letter, and gives the focus back before the command', async () => {
    const { editor, open, undo, opened } = await mountBar();
    const focusedAtTrigger = [];
    open.addEventListener('u-triggered', () => focusedAtTrigger.push(document.activeElement.id));
    editor.focus();
    await press('Alt+e');
    await expectFocus(undo);
    await press('Alt+f');
    await expectFocus(open);
    expect(opened()).to.equal('file');
    await press('Alt+o');
    expect([focusedAtTrigger, editor.value]).to.eql([['editor'], '']);
  });

  it('chooses an item of its own for Alt and a letter, but none in a closed menu', async () => {
    const { root, editor, view } = await mountBar();
    view.insertAdjacentHTML('afterend', '<u-menu-item id="about" text="Abo&amp;ut"></u-menu-item>');
    const chosen = [];
    root.addEventListener('u-triggered', ({ target }) => chosen.push(target.id));
    editor.focus();
    await press('Alt+o');
    await press('Alt+u');
    await eventually(() => expect(chosen).to.eql(['about']));
  });

  it('opens for a click, follows the mouse, and closes for another', async () => {
    const { editor, file, edit, view, zoom, opened } = await mountBar();
    const triggers = record(zoom, 'u-triggered');
    editor.focus();
    await hover(row(edit));
    await opening(file, () => click(row(file)));
    await opening(edit, () => hover(row(edit)));
    expect(opened()).to.equal('edit');
    await click(row(edit));
    await eventually(() => expect(opened()).to.equal(''));
    await opening(view, () => click(row(view)));
    await click(zoom);
    expect(triggers).to.have.length(1);
    await expectFocus(editor);
  });

  it('has no mnemonics while it is hidden', async () => {
    const { file, editor, opened } = await mountBar();
    file.parentElement.hidden = true;
    editor.focus();
    await press('Alt+f');
    expect(opened()).to.equal('');
  });
});
