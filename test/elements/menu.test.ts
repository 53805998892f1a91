import { expect, oneEvent } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { isNamedAndDescribed } from '../harness/suites/naming.js';
import { behavesLikeEveryOverlay } from '../harness/suites/overlay.js';
import { eventually, part, record } from '../harness/support/dom.js';
import { accessibleNodes, itExceptIn, itWithDevtools } from '../harness/support/engine.js';
import { hover, touchDown } from '../harness/support/gestures.js';
import { click, doubleClick, press, type } from '../harness/support/input.js';
import { expectClose } from '../harness/support/numbers.js';
import {
  closing,
  expectFocus,
  expectInWindow,
  mountIds,
  opening,
  panelBox,
} from '../harness/support/overlays.js';

const row = (element) => part(element, 'row');

async function mountMenu(attributes = 'for="button"', dir = 'ltr') {
  await hover([5, 590]);
  const parts = await mountIds(
    `<div dir="${dir}" style="text-align: center">
      <button id="button">Edit</button><input id="after">
      <div id="area" style="height: 200px"><button id="inside">Inside</button></div>
      <u-menu id="menu" ${attributes}>
        <u-menu-item id="cut" text="Cu&t"></u-menu-item>
        <u-menu-item id="copy" disabled>Copy</u-menu-item>
        <u-menu-item hidden>Hidden</u-menu-item>
        <u-menu-separator></u-menu-separator>
        <u-menu id="share" title-text="&Share">
          <u-menu-item id="mail">Mail</u-menu-item>
          <u-menu-item id="post">Post</u-menu-item>
        </u-menu>
        <div><u-menu-item id="all">Select all</u-menu-item></div>
        <u-menu-item id="none">Sélect none</u-menu-item>
      </u-menu>
    </div>`,
  );
  const triggers = record(parts.root, 'u-triggered');
  return { ...parts, triggered: () => triggers.map(({ target }) => target.id) };
}

async function openMenu(...args) {
  const parts = await mountMenu(...args);
  parts.button.focus();
  await opening(parts.menu, () => press('Enter'));
  return parts;
}

async function expectKeysToVisit(steps) {
  for (const [key, element] of steps) {
    await press(key);
    await expectFocus(row(element));
  }
}

describe('<u-menu>', () => {
  isNamedAndDescribed(
    (attributes) => `<u-menu open ${attributes}><u-menu-item>One</u-menu-item></u-menu>`,
    { role: 'menu', takesLabels: false },
  );
  behavesLikeEveryElement('<u-menu><u-menu-item>Copy</u-menu-item></u-menu>', {
    isOverlay: true,
    except: ['open', 'for', 'anchor', 'contextFor'],
    values: { iconName: 'folder' },
  });
  behavesLikeEveryOverlay('<u-menu for="opener"><u-menu-item>Copy</u-menu-item></u-menu>', {
    tall: '<u-menu-item>Item</u-menu-item>'.repeat(40),
  });

  describe('from the keyboard', () => {
    for (const [key, id] of Object.entries({
      Enter: 'cut',
      ' ': 'cut',
      ArrowDown: 'cut',
      ArrowUp: 'none',
    })) {
      it(`opens on "${id}" for "${key}" on its button`, async () => {
        const parts = await mountMenu();
        parts.button.focus();
        await opening(parts.menu, () => press(key));
        await expectFocus(parts[id]);
        expect([parts.button.ariaHasPopup, parts.button.ariaExpanded]).to.eql(['menu', 'true']);
        expect(parts.triggered()).to.eql([]);
      });
    }

    it('goes round with the arrows, Home and End, past what is hidden', async () => {
      const { cut, copy, share, all, none } = await openMenu();
      await expectKeysToVisit([
        ['ArrowDown', copy],
        ['ArrowDown', share],
        ['ArrowDown', all],
        ['End', none],
        ['ArrowDown', cut],
        ['ArrowUp', none],
        ['Home', cut],
      ]);
    });

    for (const key of ['Enter', ' ']) {
      it(`chooses with "${key}", but not a disabled item`, async () => {
        const { menu, button, triggered } = await openMenu();
        await press('ArrowDown', key);
        expect([menu.open, triggered()]).to.eql([true, []]);
        await press('ArrowUp', key);
        await expectFocus(button);
        expect([menu.open, triggered()]).to.eql([false, ['cut']]);
      });
    }

    it('finds an item by its first letters, whatever the accents', async () => {
      const { share, all, none, triggered } = await openMenu();
      await expectKeysToVisit([
        ['s', share],
        ['s', all],
      ]);
      await press('Home');
      await type('select n');
      await expectFocus(none);
      expect(triggered()).to.eql([]);
    });

    it('chooses by Alt and a marked letter', async () => {
      const { mail, triggered } = await openMenu();
      await press('Alt+s');
      await expectFocus(mail);
      await press('Escape', 'Alt+t');
      expect(triggered()).to.eql(['cut']);
    });

    for (const [dir, forward, back] of [
      ['ltr', 'ArrowRight', 'ArrowLeft'],
      ['rtl', 'ArrowLeft', 'ArrowRight'],
    ]) {
      it(`enters and leaves a submenu in ${dir}`, async () => {
        const { menu, share, mail, post, button, triggered } = await openMenu(undefined, dir);
        await press('ArrowDown', 'ArrowDown');
        await expectKeysToVisit([
          [forward, mail],
          [back, share],
          ['Enter', mail],
          ['Escape', share],
          [' ', mail],
          ['ArrowUp', post],
        ]);
        const [outer, inner] = [panelBox(menu), panelBox(share)];
        const [from, to] = dir === 'ltr' ? [outer.right, inner.left] : [outer.left, inner.right];
        expect(to).to.be.closeTo(from, 1);
        await press('Enter');
        await expectFocus(button);
        expect([menu.open, share.open, triggered()]).to.eql([false, false, ['post']]);
      });
    }

    it('closes altogether for Tab, which moves on from the button', async () => {
      const { menu, share, after, mail } = await openMenu();
      await press('Alt+s');
      await expectFocus(mail);
      await press('Tab');
      await expectFocus(after);
      expect([menu.open, share.open]).to.eql([false, false]);
    });

    it('keeps the focus when the focused item is removed', async () => {
      const { cut, copy } = await openMenu();
      cut.remove();
      await expectFocus(copy);
    });

    it('scrolls the focused item into view', async () => {
      const { menu } = await mountMenu();
      menu.insertAdjacentHTML('beforeend', '<u-menu-item>Item</u-menu-item>'.repeat(40));
      await opening(menu);
      await press('End');
      await eventually(() => expectInWindow(menu.lastElementChild.getBoundingClientRect()));
    });
  });

  describe('under the mouse', () => {
    it("has the toolkit's rows, below its button", async () => {
      const { menu, button, cut, copy } = await openMenu();
      const [first, second] = [cut, copy].map((item) => row(item).getBoundingClientRect());
      const { left, bottom } = button.getBoundingClientRect();
      expectClose([first.left, first.top, first.height], [left, bottom + 2, 48], 1);
      expect([second.top - first.bottom, panelBox(menu).top]).to.eql([1, first.top]);
    });

    it('opens a submenu that it rests on, and closes it on another row', async () => {
      const { share, all, mail, triggered } = await openMenu();
      await opening(share, () => hover(row(share)));
      await expectFocus(row(share));
      await closing(share, () => hover(all));
      await expectFocus(all);
      await opening(share, () => click(row(share)));
      await click(mail);
      expect(triggered()).to.eql(['mail']);
    });

    it('closes with its submenu for a click outside, or on its button', async () => {
      const { menu, share, button } = await mountMenu();
      for (const where of [[5, 590], button]) {
        await opening(menu, () => click(button));
        await opening(share, () => click(row(share)));
        await click(where);
        await eventually(() => expect([menu.open, share.open]).to.eql([false, false]));
      }
    });

    it('opens nothing that is disabled', async () => {
      const { menu, share, button } = await openMenu();
      share.disabled = menu.disabled = true;
      await click(row(share));
      expect(share.open).to.equal(false);
      await press('Escape');
      await click(button);
      expect(menu.open).to.equal(false);
    });
  });

  describe('as a context menu', () => {
    const mountContextMenu = () => mountMenu('context-for="area"');

    itExceptIn(
      ['webkit'],
      'release the right button',
      "opens at a right click in place of the browser's, and moves to the next",
      async () => {
        const { menu, area, cut, triggered } = await mountContextMenu();
        const requests = record(document, 'contextmenu');
        for (const x of [60, 500]) {
          await click([x, 100], 'right');
          await eventually(() => expectClose([panelBox(menu).x, panelBox(menu).y], [x, 102], 1));
          await expectFocus(cut);
        }
        expect(requests.map(({ defaultPrevented }) => defaultPrevented)).to.eql([true, true]);
        await click(cut);
        expect([triggered(), menu.contextTarget === area]).to.eql([['cut'], true]);
      },
    );

    it('stays in the window at its corner', async () => {
      const { menu } = await mountContextMenu();
      await opening(menu, () => menu.show({ x: innerWidth - 2, y: innerHeight - 2 }));
      expectInWindow(panelBox(menu));
    });

    async function expectKeyToOpen(key) {
      const { menu, inside, cut } = await mountContextMenu();
      inside.focus();
      await opening(menu, () => press(key));
      await expectFocus(cut);
      expect(panelBox(menu).left).to.be.closeTo(inside.getBoundingClientRect().left, 1);
      await press('Escape');
      await expectFocus(inside);
    }
    it('opens for Shift+F10', () => expectKeyToOpen('Shift+F10'));
    itWithDevtools('press the menu key', 'opens for the menu key', () =>
      expectKeyToOpen('ContextMenu'),
    );

    itWithDevtools('touch', 'opens for a long press, and stays as the finger lifts', async () => {
      const { menu, inside, triggered } = await mountContextMenu();
      const clicks = record(inside, 'click');
      const finger = await touchDown(inside);
      await opening(menu, () => undefined);
      await finger.lift();
      const second = await touchDown([60, 100]);
      await eventually(() => expect(panelBox(menu).x).to.equal(60));
      await second.lift();
      expect([menu.open, clicks.length, triggered()]).to.eql([true, 0, []]);
    });
  });

  itWithDevtools('read the accessibility tree', 'names itself and its submenu', async () => {
    const { mail } = await openMenu();
    await press('Alt+s');
    await expectFocus(mail);
    expect((await accessibleNodes('menu')).map(({ name }) => name)).to.eql(['Edit', 'Share']);
    const opener = (await accessibleNodes('menuitem')).find(({ name }) => name === 'Share');
    expect(opener).to.include({ hasPopup: 'menu', expanded: true });
  });

  itWithDevtools('double-click', 'keeps the rest of a double click on an item', async () => {
    const { menu, cut, area, triggered } = await openMenu();
    const clicks = record(area, 'click');
    const closed = oneEvent(menu, 'u-closed');
    await doubleClick(row(cut), () => closed);
    expect([triggered(), clicks.length]).to.eql([['cut'], 0]);
  });

  it('passes axe with a submenu open', async () => {
    const { root, share, after } = await openMenu();
    after.ariaLabel = 'After';
    await opening(share, () => press('Alt+s'));
    await expect(root).to.be.accessible();
  });
});
