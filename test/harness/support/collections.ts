import { expect } from '@open-wc/testing';
import { flatText } from '../../../src/dom/flat-tree.js';
import { eventually, laidOut, mount } from './dom.js';

export const record = (id) => ({ id, name: `Row ${id}` });

export const records = (count, first = 0) =>
  Array.from({ length: count }, (_, index) => record(first + index));

export async function mountCollection(markup, properties = {}) {
  const view = await mount(markup);
  view.style.cssText ||= 'width: 600px; height: 300px';
  await laidOut(Object.assign(view, properties));
  return view;
}

export const textOfRow = (row) => flatText(row).replace(/\s+/g, ' ').trim();

/** The text of each rendered row, by its index. */
export function renderedTexts(view) {
  const { start, end } = view.renderedRange;
  return Array.from({ length: end - start }, (_, offset) => [
    start + offset,
    textOfRow(view.itemAtIndex(start + offset)),
  ]);
}

export function expectRows(view, texts, first = 0) {
  return eventually(() => {
    const rows = texts.map((_, offset) => view.itemAtIndex(first + offset));
    expect(rows.map((row) => row && textOfRow(row))).to.eql(texts);
  });
}

export const untilLoaded = (view) => eventually(() => expect(view.loading).to.equal(false));

/** A server of `count` rows, which a test may change. It sorts only by `id`, and filters by a divisor. */
export function fakeServer(count, { statesCount = true, wait = () => undefined } = {}) {
  const server = { count, first: 0, requests: [] };
  server.idAt = (index, { sort, filterText }) => {
    const step = Number(filterText) || 1;
    const last = Math.ceil(server.count / step) - 1;
    return server.first + step * (sort[0]?.direction === 'descending' ? last - index : index);
  };
  server.answer = (request) => {
    const total = Math.ceil(server.count / (Number(request.filterText) || 1));
    const length = Math.max(0, Math.min(request.end, total) - request.start);
    const items = Array.from({ length }, (_, offset) =>
      record(server.idAt(request.start + offset, request)),
    );
    return statesCount ? { items, count: total } : { items };
  };
  server.source = async (request) => {
    server.requests.push(request);
    const answer = server.answer(request);
    await wait(request);
    return answer;
  };
  return server;
}

/** Holds each request until the test lets it through. */
export function gate() {
  const held = [];
  return {
    held,
    wait: () => new Promise((resolve) => held.push(resolve)),
    async open() {
      await eventually(() => expect(held.length).to.be.above(0));
      for (const resolve of held.splice(0)) resolve();
    },
  };
}
