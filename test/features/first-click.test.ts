import { expect } from '@open-wc/testing';
import { eventually, focused, laidOut, part, record } from '../harness/support/dom.js';
import { mouseDown, wheel } from '../harness/support/gestures.js';
import { hurried } from '../harness/support/hurry.js';
import { centerOf } from '../harness/support/input.js';
import { messages, mountList, rested, rowsOf } from '../harness/support/lists.js';
import { mountIds, opening } from '../harness/support/overlays.js';

const names = Array.from({ length: 40 }, (_, index) => `Item ${index}`);
const each = (write) => names.map(write).join('');

async function mountBeside(markup) {
  const ids = await mountIds(`<button id="outside">Outside</button>${markup}`, 'width: 300px');
  await laidOut(ids.root);
  ids.outside.focus();
  return ids;
}

async function wheelAway(scroller, delta = { deltaY: 400 }) {
  await wheel(scroller, delta);
  await eventually(() => expect(scroller.scrollTop + scroller.scrollLeft).to.be.above(100));
  await rested(scroller);
}

/** Holds the button down for a few frames, as a hand does, in which nothing may move. */
async function clickSlowly(item, point = centerOf(item)) {
  const before = centerOf(item);
  const mouse = await mouseDown(point);
  await hurried(item, laidOut(item));
  expect(centerOf(item), 'the pressed item').to.eql(before);
  await mouse.lift();
}

/** The item that is cut by the far edge of a scroller, or the last whole one, and a point on it. */
function atFarEdge(scroller, items, isRow = false) {
  const { right, bottom } = scroller.getBoundingClientRect();
  const [x, y] = centerOf(scroller);
  const point = isRow ? [right - 6, y] : [x, bottom - 6];
  const item = [...items].findLast((candidate) => {
    const { left, top } = candidate.getBoundingClientRect();
    return isRow ? left < point[0] : top < point[1];
  });
  return [item, point];
}

describe('the first click, after the wheel has scrolled away from the current item,', () => {
  for (const [name, place] of [
    ['a list view', () => undefined],
    ['a list view that had the focus', (list) => list.focus()],
    [
      'a list view in a dialog',
      (list) => {
        const dialog = list.parentElement.appendChild(document.createElement('dialog'));
        dialog.append(Object.assign(document.createElement('button'), { textContent: 'OK' }), list);
        dialog.showModal();
      },
    ],
  ]) {
    it(`chooses the row of ${name}`, async () => {
      const list = await mountList(
        { model: messages(200), delegate: rowsOf(), currentIndex: 1 },
        'selection-mode="single"',
      );
      place(list);
      await laidOut(list);
      await wheelAway(list, { deltaY: 1500 });
      const [row, point] = atFarEdge(list, list.querySelectorAll('[data-id]'));
      const clicks = record(list, 'u-activated');
      await clickSlowly(row, point);
      const id = Number(row.dataset.id);
      expect([list.selectedIndices, clicks.map(({ detail }) => detail.index)]).to.eql([[id], [id]]);
    });
  }

  it('chooses the item of a menu', async () => {
    const { menu } = await mountBeside(
      `<u-menu id="menu">${each((text) => `<u-menu-item text="${text}"></u-menu-item>`)}</u-menu>`,
    );
    await opening(menu, () => menu.show({ x: 50, y: 50 }));
    const scroller = menu.shadowRoot.querySelector('u-scroll-view');
    await wheelAway(scroller);
    const [item, point] = atFarEdge(scroller, menu.children);
    const clicks = record(menu, 'click');
    await clickSlowly(item, point);
    expect(clicks.map(({ target }) => target.text)).to.eql([item.text]);
  });

  for (const attributes of ['', 'filterable']) {
    it(`chooses the option of a combo box ${attributes}`, async () => {
      const { combo } = await mountBeside(
        `<u-combo-box id="combo" aria-label="Items" maximum-visible-items="5" ${attributes}>
          ${each((text) => `<u-option>${text}</u-option>`)}
        </u-combo-box>`,
      );
      await opening(combo);
      const scroller = combo.shadowRoot.querySelector('u-scroll-view');
      await wheelAway(scroller, { deltaY: 410 });
      const [option, point] = atFarEdge(scroller, combo.children);
      await clickSlowly(option, point);
      expect(combo.value).to.equal(option.textContent);
    });
  }

  it('chooses the row of a picker', async () => {
    const { picker } = await mountBeside('<u-picker id="picker" aria-label="Items"></u-picker>');
    picker.model = names;
    await laidOut(picker);
    await wheel(picker, { deltaY: 120 });
    await eventually(() => expect([picker.value, picker.moving]).to.eql(['Item 1', false]));
    await clickSlowly(part(picker, 'selected').nextElementSibling);
    expect([picker.value, focused().role]).to.eql(['Item 2', 'listbox']);
  });

  for (const [tag, content] of [
    ['u-tab-bar', each((text) => `<u-tab text="${text}"></u-tab>`)],
    ['u-sections', ''],
  ]) {
    it(`chooses the tab of a <${tag}>`, async () => {
      const { bar } = await mountBeside(`<${tag} id="bar" aria-label="Items">${content}</${tag}>`);
      if (!content) bar.model = names;
      await laidOut(bar);
      const strip = part(bar, 'strip');
      await wheelAway(strip);
      const tabs = bar.tabs ?? [...strip.querySelectorAll('[role=tab]')];
      const [tab, point] = atFarEdge(strip, tabs, true);
      await clickSlowly(tab, point);
      expect(bar.currentIndex ?? bar.selectedIndex).to.equal(tabs.indexOf(tab));
    });
  }
});
