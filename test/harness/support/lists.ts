import { expect, nextFrame } from '@open-wc/testing';
import { html } from 'lit';
import { laidOut, mount, untilUnchanged } from './dom.js';

export const viewSize = 400;

/** From 30 to 79 px, and the same for an id each time. */
export const heightOf = (id) => 30 + ((id * 7919) % 50);

export const messages = (count, first = 0) =>
  Array.from({ length: count }, (_, index) => ({ id: first + index }));

const idOf = (item) => item.id ?? item;

/** A delegate for counts and for `messages()`. */
export function rowsOf(sizeOf = heightOf, side = 'height') {
  return (item) =>
    html`<div data-id=${idOf(item)} .style=${`${side}: ${item.size ?? sizeOf(idOf(item))}px`}>
      Row ${idOf(item)}
    </div>`;
}

/** A 300 × 400 list in the corner of the page. */
export async function mountList(properties = {}, attributes = '', content = '') {
  const list = await mount(
    `<u-list-view aria-label="Rows" ${attributes} style="width: 300px; height: ${viewSize}px">${content}</u-list-view>`,
  );
  Object.assign(list, properties);
  await laidOut(list);
  return list;
}

export const rowWith = (list, id) => list.querySelector(`[data-id="${id}"]`);

/** From the top of the list to the top of a row. */
export function topOf(list, id) {
  const row = rowWith(list, id);
  if (!row) throw new Error(`Row ${id} is not rendered.`);
  return row.getBoundingClientRect().top - list.getBoundingClientRect().top;
}

export const bottomOf = (list, id) => topOf(list, id) + rowWith(list, id).offsetHeight;

/** The ids of the rows that show, from the top. */
export function idsInView(list) {
  return [...list.querySelectorAll('[data-id]')]
    .filter((row) => row.checkVisibility({ opacityProperty: true }))
    .map((row) => Number(row.dataset.id))
    .filter((id) => bottomOf(list, id) > 0.5 && topOf(list, id) < list.clientHeight - 0.5);
}

/** Rows with consecutive ids fill the view, with no gap and no overlap. */
export function expectFilled(list) {
  const ids = idsInView(list);
  expect(ids, 'rows in view').not.to.have.length(0);
  expect(topOf(list, ids[0]), 'first top').to.be.at.most(1);
  expect(bottomOf(list, ids.at(-1)), 'last bottom').to.be.at.least(list.clientHeight - 1);
  ids.slice(1).forEach((id, at) => {
    expect(id).to.equal(ids[at] + 1);
    expect(topOf(list, id)).to.be.closeTo(bottomOf(list, ids[at]), 0.6);
  });
}

/** Waits until a list has stopped, and its scroller has stayed put for longer than its rest takes. */
export async function rested(list) {
  const state = () => [list.scrollTop, list.scrollLeft, list.contentY, list.moving].join();
  await untilUnchanged(state, 220);
  await nextFrame();
}
