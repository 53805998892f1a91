import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { isNamedAndDescribed } from '../harness/suites/naming.js';
import {
  box,
  eventually,
  focused,
  laidOut,
  mount,
  part,
  record,
  updated,
} from '../harness/support/dom.js';
import { accessibleNodes, itExceptIn, itWithDevtools } from '../harness/support/engine.js';
import { mouseDown, startDrag, touchDown } from '../harness/support/gestures.js';
import { click, press } from '../harness/support/input.js';
import { inView } from '../harness/support/tabs.js';

const order = (bar) => bar.tabs.map(({ text }) => text).join('');
const details = (events, ...names) => events.map(({ detail }) => names.map((name) => detail[name]));

/** A bar with a tab of 100 px for each letter, in an application that moves tabs when asked. */
async function mountBar(letters, attributes = '') {
  const tabs = [...letters].map(
    (text) => `<u-tab text=${text} closable style="width: 100px"></u-tab>`,
  );
  const bar = await mount(
    `<u-tab-bar ${attributes}>${tabs.join('')}<button slot="trailing">+</button></u-tab-bar>`,
    'width: 450px; margin: 20px 150px',
  );
  bar.addEventListener('u-reorder', ({ detail: { from, to, item } }) => {
    bar.tabs[to][to > from ? 'after' : 'before'](item);
  });
  await laidOut(bar);
  return bar;
}

describe('<u-tab-bar>', () => {
  isNamedAndDescribed((attributes) => `<u-tab-bar ${attributes}><u-tab>One</u-tab></u-tab-bar>`, {
    role: 'tablist',
    takesLabels: false,
  });
  behavesLikeEveryElement(
    '<u-tab-bar aria-label="Files"><u-tab closable modified>One</u-tab><u-tab>Two</u-tab></u-tab-bar>',
    // The order of the strip's inline styles depends on when `reorderable` was set.
    { focusable: true, values: { currentIndex: 1 }, except: ['reorderable'] },
  );

  it('is chosen from by clicks and keys, past disabled tabs', async () => {
    const bar = await mountBar('abcd');
    const seen = [];
    bar.addEventListener('change', () => seen.push(bar.currentTab.text));
    bar.tabs[2].disabled = true;
    await click(bar.tabs[2]);
    await click(bar.tabs[1]);
    await press('ArrowRight', 'ArrowRight', 'End');
    expect(focused() === bar.tabs[3]).to.equal(true);
    bar.currentIndex = 0;
    await updated(bar);
    expect(seen.join('')).to.equal('bdad');
  });

  it('follows the current tab, and passes to a neighbour when that goes', async () => {
    const bar = await mountBar('abcde', 'current-index="2"');
    const [a, b, c, d, e] = bar.tabs;
    const events = record(bar, 'u-current-changed');
    d.disabled = true;
    for (const tab of [a, c, e, b, d]) {
      tab.remove();
      await updated(bar);
    }
    const seen = events.map(({ detail }) => `${detail.index}${detail.item?.text ?? ''}`);
    expect(seen).to.eql(['1c', '2e', '0b', '-1']);
  });

  it('takes an index just before the tabs that it counts, as a framework gives them', async () => {
    const bar = await mountBar('ab');
    const tab = document.createElement('u-tab');
    bar.currentIndex = 1;
    bar.tabs[0].after(tab);
    await updated(bar);
    expect(bar.currentTab === tab).to.equal(true);
  });

  it('asks to close for the button and Delete, and keeps the focus', async () => {
    const bar = await mountBar('abcd');
    const requests = record(bar, 'u-close-requested');
    await click(part(bar.tabs[3], 'close'));
    await click(part(bar.tabs[1], 'close'));
    expect([order(bar), bar.currentIndex, bar.querySelectorAll('u-tab').length]).to.eql([
      'ac',
      0,
      4,
    ]);

    bar.addEventListener('u-close-requested', (event) => event.preventDefault());
    bar.currentTab.focus();
    await press('Delete');
    expect(details(requests, 'index').flat()).to.eql([3, 1, 0]);
    expect(order(bar)).to.equal('ac');
    bar.currentTab.remove();
    await updated(bar);
    expect(focused().text).to.equal('c');
    await press('Delete');
    bar.currentTab.closable = false;
    await press('Delete');
    expect(requests).to.have.length(4);
  });

  itExceptIn(['webkit'], 'click the middle button', 'closes for a middle click', async () => {
    const bar = await mountBar('abc');
    await click(bar.tabs[1], 'middle');
    expect([order(bar), bar.currentIndex]).to.eql(['ac', 0]);
  });

  it('shows only the panel of the current tab, which tabs may share', async () => {
    const bar = await mount(`
      <u-tab-bar>
        <u-tab for="text">A</u-tab><u-tab for="form">B</u-tab><u-tab for="text">C</u-tab>
      </u-tab-bar>
      <p id="text" hidden>Text</p><p id="form"><input></p>`);
    const panels = [...bar.parentElement.querySelectorAll('p')];
    const shown = () => panels.filter(({ hidden }) => !hidden).map(({ id }) => id);
    expect(shown()).to.eql(['text']);
    await click(bar.tabs[1]);
    await press('Tab');
    expect([shown(), focused().localName]).to.eql([['form'], 'input']);
    await click(bar.tabs[2]);
    await press('Tab');
    expect([shown(), focused().id, focused().role]).to.eql([['text'], 'text', 'tabpanel']);
    if ('ariaLabelledByElements' in Element.prototype)
      expect(panels[0].ariaLabelledByElements[0] === bar.tabs[2]).to.equal(true);
    else expect(panels[0].ariaLabel).to.equal('C');
    await expect(bar.parentElement).to.be.accessible();
    bar.replaceChildren();
    await updated(bar);
    expect(shown()).to.eql([]);
  });

  itWithDevtools('read the accessibility tree', 'tells of unsaved changes', async () => {
    await mount('<u-tab-bar><u-tab text="Notes" closable modified></u-tab></u-tab-bar>');
    const [tab] = await accessibleNodes('tab');
    expect(tab).to.include({
      name: 'Notes Unsaved changes',
      selected: true,
      keyshortcuts: 'Delete',
    });
  });

  it('keeps a new current tab and the trailing slot in view', async () => {
    const bar = await mountBar('abc');
    const button = bar.querySelector('button');
    expect(box(button, bar)[0]).to.be.within(300, 310);
    bar.insertAdjacentHTML('beforeend', '<u-tab>A long title</u-tab>'.repeat(5));
    bar.currentTab = bar.tabs.at(-1);
    await laidOut(bar);
    await inView(bar.currentTab, bar);
    expect(box(button, bar)[0]).to.be.within(400, 440);
  });

  for (const [dir, sign, forward] of [
    ['ltr', 1, 'ArrowRight'],
    ['rtl', -1, 'ArrowLeft'],
  ]) {
    it(`asks to move a tab for a drag and for keys, ${dir}`, async () => {
      const bar = await mountBar('abcd', `reorderable dir=${dir}`);
      const requests = record(bar, 'u-reorder');
      const [, b, c] = bar.tabs;
      const [left] = box(b, bar);
      const mouse = await mouseDown(b);
      await mouse.moveBy(70 * sign, 0, 3);
      await eventually(() => expect(box(c, bar)[0]).to.be.closeTo(left, 1));
      await mouse.lift();
      expect([order(bar), bar.currentIndex, b.style.translate]).to.eql(['acbd', 2, '']);
      await press(`Control+${forward}`, `Control+${forward}`, 'Control+Home');
      expect(details(requests, 'from', 'to').join(' ')).to.equal('1,2 2,3 3,0');
      expect(focused() === b).to.equal(true);
    });
  }

  it('scrolls while a tab is held at its edge', async () => {
    const bar = await mountBar('abcdefgh', 'reorderable');
    const mouse = await mouseDown(bar.tabs[0]);
    await mouse.moveBy(400, 0, 4);
    const strip = part(bar, 'strip');
    await eventually(() => expect(strip.scrollLeft + strip.clientWidth).to.be.closeTo(800, 1));
    await mouse.lift();
    expect(order(bar)).to.equal('bcdefgha');
  });

  it('gives up a drag for Escape, and when it is no longer reorderable', async () => {
    const bar = await mountBar('abcd', 'reorderable');
    for (const interrupt of [() => press('Escape'), () => (bar.reorderable = false)]) {
      const mouse = await mouseDown(bar.tabs[0]);
      await mouse.moveBy(120, 0, 2);
      await interrupt();
      await mouse.moveBy(10, 0);
      await mouse.lift();
    }
    expect(order(bar)).to.equal('abcd');
  });

  itWithDevtools('touch', 'scrolls under a finger, which moves a tab after resting', async () => {
    const bar = await mountBar('abcdefgh', 'reorderable');
    let finger = await startDrag(await touchDown(bar.tabs[2]), [-1, 0]);
    await finger.moveBy(-60, 0, 3);
    await finger.letGo();
    expect(part(bar, 'strip').scrollLeft).to.be.above(40);
    finger = await touchDown(bar.tabs[2]);
    await eventually(() => expect(bar.tabs[2].hasAttribute('data-lifted')).to.equal(true));
    await finger.moveBy(80, 0, 4);
    await finger.lift();
    expect(order(bar)).to.equal('abdcefgh');
  });
});
