import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { expectColor, tokenColor } from '../harness/support/color.js';
import {
  box,
  eventually,
  focused,
  laidOut,
  loadJson,
  mount,
  part,
  record,
  updated,
} from '../harness/support/dom.js';
import {
  accessibleNodes,
  itExceptIn,
  itWithDevtools,
  withMedia,
} from '../harness/support/engine.js';
import { mouseDown, touchDown } from '../harness/support/gestures.js';
import { click, press, whilePressing } from '../harness/support/input.js';
import {
  animationsOf,
  buttonsOf,
  menuOf,
  mountRows,
  restsAt,
} from '../harness/support/list-items.js';
import { expectClose } from '../harness/support/numbers.js';
import { takeWarnings } from '../harness/support/warnings.js';

const { ListItem: measured } = await loadJson('/test/harness/fixtures/metrics.json');

const paintOf = (row) => getComputedStyle(part(row, 'row')).backgroundColor;
const menuIsReady = (row) => eventually(() => expect(focused().role).to.equal('menuitem', row.id));

describe('<u-listitem>', () => {
  behavesLikeEveryElement(
    `<u-listitem><u-listitem-layout title-text="Inbox" subtitle-text="3 unread"></u-listitem-layout><u-action text="Edit"></u-action></u-listitem>`,
    {
      focusable: true,
      copies: 50,
      values: { href: '#inbox' },
      except: ['action', 'leadingActions', 'trailingActions', 'swiped'],
    },
  );

  afterEach(() => history.replaceState(null, '', location.pathname + location.search));

  describe('its shape', () => {
    it('has the measured content and divider', async () => {
      const { a } = await mountRows();
      expectClose(box(a), [0, 0, 400, measured.height], 0);
      expectClose(box(part(a, 'content'), a), measured.content, 0);
      expectClose(box(part(a, 'divider'), a), measured.divider, 0);
      expectColor(getComputedStyle(part(a, 'divider')).borderBottomColor, measured.dividerPixel);
      a.divider = false;
      await updated(a);
      expectClose(box(part(a, 'content'), a), [0, 0, 400, 56], 0);
    });

    it('grows with its content, and takes a height that it is given', async () => {
      const { a, b, c } = await mountRows('', '<div style="height: 80px"></div>');
      b.style.height = '40px';
      c.style.cssText = '--u-listitem-min-height: 0px';
      c.firstChild.style.height = '20px';
      expect([a, b, c].map((row) => box(row)[3])).to.eql([81, 40, 21]);
      expect(box(part(b, 'divider'), b)[1]).to.equal(39);
    });
  });

  describe('a click', () => {
    it('fires once by mouse, Enter or Space, and triggers the action with the index', async () => {
      const { b, triggered } = await mountRows('action="open"');
      const clicks = record(b, 'click');
      await click(b);
      expect(document.activeElement).to.equal(b);
      await press('Enter', ' ');
      expect(clicks).to.have.length(3);
      b.addEventListener('click', (event) => event.preventDefault());
      await click(b);
      expect(triggered).to.eql(['open 1', 'open 1', 'open 1']);
    });

    it('leaves no paint behind', async () => {
      const { b } = await mountRows();
      await click(b);
      await updated(b);
      expectColor(paintOf(b), '#00000000');
    });

    it('follows the link, by mouse, Enter or click()', async () => {
      const { a } = await mountRows();
      const clicks = record(a, 'click');
      const ways = { mouse: () => click(a), key: () => press('Enter'), script: () => a.click() };
      for (const [name, way] of Object.entries(ways)) {
        a.href = `#${name}`;
        await updated(a);
        a.focus();
        await way();
        await eventually(() => expect(location.hash).to.equal(`#${name}`));
      }
      expect(clicks).to.have.length(3);
    });

    it("on a control in the content is that control's alone", async () => {
      const { a, triggered } = await mountRows(
        'href="#row" action="open"',
        '<u-switch>Wi-Fi</u-switch>',
      );
      await whilePressing(a.firstChild, () => expect(a.highlighted).to.equal(false));
      await laidOut(a);
      expect([a.firstChild.checked, location.hash, triggered]).to.eql([true, '', []]);
      await eventually(() => expect(a.shadowRoot.querySelector('a').hash).to.equal('#row'));
    });

    it('does nothing while it is disabled', async () => {
      const { a, triggered } = await mountRows('disabled action="open"');
      const clicks = record(a, 'click');
      await click(a);
      a.click();
      expect([clicks, triggered]).to.eql([[], []]);
      expectColor(getComputedStyle(a).color, tokenColor(a, '--u-disabled-background-text'));
    });

    it('highlights only a row that does something', async () => {
      const row = await mount('<u-listitem>Words</u-listitem>');
      for (let time = 0; time < 2; time++) {
        await whilePressing(row, () => expect(row.highlighted).to.equal(false));
      }
      record(row, 'click');
      await whilePressing(row, () => {
        expect(row.highlighted).to.equal(true);
        expectColor(paintOf(row), measured.highlightColor);
      });
      expect(row.highlighted).to.equal(false);
    });

    it('highlights for an action, which reading `highlighted` does not look up', async () => {
      const row = await mount('<u-listitem>Words</u-listitem>');
      await whilePressing(row, async () => {
        const added = [];
        row.action = document.createElement('u-action');
        row.addController = (controller) => added.push(controller);
        void row.highlighted;
        delete row.addController;
        expect(added).to.eql([]);
        await updated(row);
        expect(row.highlighted).to.equal(true);
      });
    });
  });

  describe('a hold', () => {
    it('by mouse is reported, and does not click', async () => {
      const { a } = await mountRows();
      const events = record(a, 'u-press-and-hold', 'click');
      await whilePressing(a, () => eventually(() => expect(events).to.have.length(1)));
      await click(a);
      expect(events.map(({ type }) => type)).to.eql(['u-press-and-hold', 'click']);
    });

    itWithDevtools('touch', 'by touch opens the menu, unless it is cancelled', async () => {
      const { a, c } = await mountRows();
      a.addEventListener('u-press-and-hold', (event) => event.preventDefault());
      for (const row of [a, c]) {
        const events = record(row, 'u-press-and-hold', 'click');
        const finger = await touchDown(row);
        await eventually(() => expect(events).to.have.length(1));
        await finger.lift();
        await laidOut(row);
        expect([events.length, !!menuOf(row)?.open]).to.eql([1, row === c]);
      }
    });
  });

  describe('its actions', () => {
    it('come from properties, then from children in any of their slots', async () => {
      const slots = ['leading-actions', 'leading', 'trailing-actions', 'trailing', ''];
      const { a, share } = await mountRows(
        'swipe-enabled="false"',
        slots.map((slot) => `<u-action slot="${slot}" text="In ${slot}"></u-action>`).join(''),
      );
      a.swiped = 'leading';
      share.hidden = true;
      await updated(a);
      const labels = (side) => buttonsOf(a, side).map(({ ariaLabel }) => ariaLabel);
      expect(labels('leading')).to.eql(['Delete', 'In leading-actions', 'In leading']);
      expect(labels('trailing')).to.eql(['Edit', 'In trailing-actions', 'In trailing', 'In ']);
      await restsAt(a, box(part(a, 'leading'))[2]);
    });

    it('warn of a missing id', async () => {
      await mount('<u-listitem trailing-actions="nothing"></u-listitem>');
      await eventually(() => expect(takeWarnings().join()).to.contain('trailingActions'));
    });

    for (const [dir, back, forward] of [
      ['ltr', 'ArrowLeft', 'ArrowRight'],
      ['rtl', 'ArrowRight', 'ArrowLeft'],
    ]) {
      it(`are reached by the arrows (${dir})`, async () => {
        const { b, triggered } = await mountRows(`dir="${dir}"`);
        const clicks = record(b, 'click');
        b.focus();
        const visited = [];
        for (const key of [forward, forward, forward, back, back, back]) {
          await press(key);
          visited.push(`${b.swiped} ${focused().title}`.trim());
        }
        expect(visited.join()).to.equal(
          'trailing Edit,trailing Share,trailing Share,trailing Edit,none,leading Delete',
        );
        await press('Enter');
        expect([triggered, clicks, b.swiped]).to.eql([['erase 1'], [], 'none']);
        await press(forward, 'Escape');
        expect(b.swiped).to.equal('none');
        await eventually(() => expect(focused().className).to.equal('control'));
      });
    }

    itExceptIn(['webkit'], 'release the right button', 'are in a context menu', async () => {
      const { b, triggered } = await mountRows();
      const clicks = record(b, 'click');
      await click(b, 'right');
      await menuIsReady(b);
      await click(menuOf(b).lastElementChild);
      await eventually(() => expect(menuOf(b)).to.equal(null));
      expect([triggered, clicks]).to.eql([['share 1'], []]);
    });

    it('are in a context menu for the keyboard', async () => {
      const { b, triggered } = await mountRows();
      const clicks = record(b, 'click');
      b.focus();
      await press('Shift+F10');
      await menuIsReady(b);
      await press('ArrowDown', 'Enter');
      await eventually(() => expect(focused().className).to.equal('control'));
      expect([triggered, clicks]).to.eql([['edit 1'], []]);
    });

    it('pass axe in an open panel', async () => {
      const { root, a, b } = await mountRows();
      a.swiped = 'trailing';
      b.selectMode = b.dragMode = true;
      await restsAt(a, -100);
      await expect(root).to.be.accessible();
    });
  });

  describe('select mode', () => {
    it('has the measured box, and toggles in place of the link and the action', async () => {
      const { a, triggered } = await mountRows('href="#row" action="open"');
      const events = record(a, 'input', 'change');
      a.focus();
      a.selectMode = true;
      await eventually(() => {
        expect(box(part(a, 'content'), a)[0]).to.equal(measured.selectMode.contentX);
        expectClose(box(part(a, 'checkbox'), a), measured.selectMode.checkBox, 1);
      });
      await press(' ');
      expect(a.hasAttribute('selected')).to.equal(true);
      await click(part(a, 'checkbox'));
      expect([a.selected, events.length, triggered, location.hash]).to.eql([false, 4, [], '']);
    });

    itWithDevtools('read the accessibility tree', 'is a named check box', async () => {
      await mount('<u-listitem select-mode selected>Inbox</u-listitem>');
      const [node] = await accessibleNodes('checkbox');
      expect(node).to.include({ name: 'Inbox', checked: 'true' });
    });
  });

  describe('its expansion', () => {
    const content = 'Words<div slot="expansion" style="height: 100px"><input></div>';

    it("animates the row's height, and is out of reach when shut", async () => {
      const { a } = await mountRows('', content);
      const input = a.querySelector('input');
      await laidOut(a);
      for (const [expanded, height] of [
        [true, 156],
        [false, 56],
      ]) {
        a.expanded = expanded;
        await updated(a);
        // With no @starting-style, what has just been rendered appears at once.
        if (!expanded || 'CSSStartingStyleRule' in window) {
          const [animation] = animationsOf(a);
          animation.currentTime = 60;
          expect(box(a)[3]).to.be.within(57, 155);
        }
        await eventually(() => expect(box(a)[3]).to.equal(height));
        input.focus();
        expect(document.activeElement).to.equal(expanded ? input : a);
      }
    });

    it('shows at once in a new row', async () => {
      const { a } = await mountRows('expanded', content);
      expect(box(a)[3]).to.equal(156);
    });

    it('takes no part in presses', async () => {
      const { a, triggered } = await mountRows('expanded action="open"', content);
      const pointer = await mouseDown(a.lastChild);
      expect(a.highlighted).to.equal(false);
      await pointer.lift();
      expect(triggered).to.eql([]);
    });

    itWithDevtools('emulate media', 'and its panels do not animate under reduced motion', () =>
      withMedia({ 'prefers-reduced-motion': 'reduce' }, async () => {
        const { a } = await mountRows('', content);
        await laidOut(a);
        Object.assign(a, { expanded: true, swiped: 'trailing' });
        await updated(a);
        expect(animationsOf(a)).to.eql([]);
      }),
    );
  });
});
