import { expect, nextFrame } from '@open-wc/testing';
import { box, eventually, mount, record, updated } from '../harness/support/dom.js';

const count = 300;
const row = (_, index) => `
  <u-listitem-layout title-text="Row ${index}" subtitle-text="Subtitle">
    <div slot="leading" class="avatar"></div><a href="#${index}">Link</a>
  </u-listitem-layout>`;

function mountList(css = '', markup = row) {
  return mount(`
    <div style="height: 300px; overflow: auto">${Array.from({ length: count }, markup).join('')}</div>
    <style>.avatar { width: 40px; height: 40px } ${css}</style>`);
}

const rowsOf = (list) => [...list.querySelectorAll('u-listitem-layout')];
const resting = (list) =>
  rowsOf(list).filter((layout) => getComputedStyle(layout).contentVisibility === 'auto');

describe('a long list of <u-listitem-layout>', () => {
  it('skips rows off screen, at their exact height', async () => {
    for (const markup of [row, (...args) => `<section>${row(...args)}</section>`]) {
      const list = await mountList('', markup);
      expect(resting(list).length).to.be.above(count * 0.8);
      expect(list.scrollHeight).to.equal(count * 56);
    }
  });

  it('keeps every row in place while it scrolls, and stops containing those it shows', async () => {
    const list = await mountList();
    for (const top of [9000, 8800, 8600, count * 56 - 300, 4000]) {
      list.scrollTop = top;
      const index = Math.ceil(top / 56);
      const shown = rowsOf(list)[index];
      await eventually(() => {
        expect(box(shown, list)[1]).to.equal(index * 56 - top);
        expect(getComputedStyle(shown).contentVisibility).to.equal('visible');
      });
      expect(box(shown.firstElementChild, shown)).to.eql([16, 8, 40, 40]);
      expect([list.scrollTop, list.scrollHeight]).to.eql([top, count * 56]);
    }
  });

  it('lets focus reach a skipped row', async () => {
    const list = await mountList();
    const link = list.querySelector('[href="#250"]');
    link.focus();
    expect(document.activeElement === link).to.equal(true);
    await eventually(() => expect(box(link, list)[1]).to.be.within(0, 300));
  });

  it('measures every row when the sample shows that they differ', async () => {
    const list = await mountList('u-listitem-layout:nth-child(3n) .avatar { height: 64px }');
    expect(list.scrollHeight).to.equal((count / 3) * (56 + 56 + 80));
  });

  it('does not guess at rows whose markup differs', async () => {
    const list = await mountList('.tall { height: 64px }', (_, index) =>
      row(_, index).replace('avatar', index === 280 ? 'avatar tall' : 'avatar'),
    );
    expect(list.scrollHeight).to.equal(count * 56 + 24);
  });

  it('corrects a wrong guess when the row comes near', async () => {
    const list = await mountList('u-listitem-layout:nth-child(200) .avatar { height: 16px }');
    rowsOf(list)[199].scrollIntoView();
    await eventually(() => expect(list.scrollHeight).to.equal(count * 56 + 10));
  });

  it('follows a change to a skipped row, and a change of style to them all', async () => {
    const list = await mountList('.large .avatar { height: 48px }');
    rowsOf(list)[290].summaryText = 'Summary';
    await updated(list);
    expect(list.scrollHeight).to.equal(count * 56 + 25);
    list.className = 'large';
    await eventually(() => expect(list.scrollHeight).to.equal((count - 1) * 64 + 81));
  });

  it('is right when it is shown after being made hidden', async () => {
    const list = await mountList('div:has(> u-listitem-layout):not(.shown) { display: none }');
    list.className = 'shown';
    list.scrollTop = 5000;
    expect(list.scrollTop).to.equal(5000);
    await eventually(() => expect(list.scrollHeight).to.equal(count * 56));
  });

  it('causes no loop error for an observer of its rows or their container', async () => {
    const errors = record(window, 'error');
    const list = await mountList('.small .avatar { height: 16px }');
    list.style.height = 'auto';
    const observer = new ResizeObserver(() => undefined);
    for (const element of [list, ...rowsOf(list)]) observer.observe(element);
    await nextFrame();
    list.className = 'small';
    await eventually(() => expect(list.offsetHeight).to.equal(count * 66));
    observer.disconnect();
    expect(errors).to.eql([]);
  });
});
