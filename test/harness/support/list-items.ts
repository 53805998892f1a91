import { rowLinks } from '../../../src/collection/row-link.js';
import { box, part } from './dom.js';
import { onceSettled } from './hurry.js';
import { expectClose } from './numbers.js';
import { mountIds } from './overlays.js';

/** Rows `a`, `b` and `c`, 400 px wide, that share one leading and two trailing actions. */
export async function mountRows(attributes = '', content = 'Words') {
  const row = (id) =>
    `<u-listitem id="${id}" leading-actions="erase" trailing-actions="edit share" ${attributes}>${content}</u-listitem>`;
  const parts = await mountIds(
    `<u-action id="erase" text="Delete" icon-name="edit-delete"></u-action>
    <u-action id="edit" text="&Edit" icon-name="document-edit"></u-action>
    <u-action id="share" text="Share" icon-name="emblem-shared"></u-action>
    <u-action id="open"></u-action>
    ${['a', 'b', 'c'].map(row).join('')}
    <button id="outside">Outside</button>`,
    'width: 400px; margin-left: 100px',
  );
  const triggered = [];
  parts.root.addEventListener('u-triggered', ({ target, detail }) =>
    triggered.push(`${target.id} ${detail.value}`),
  );
  return { ...parts, triggered };
}

export const offsetOf = (row) => box(part(row, 'row'), row)[0];

export const buttonsOf = (row, side) => [...part(row, side).querySelectorAll('button')];

export const menuOf = (row) => row.shadowRoot.querySelector('u-menu');

export function restsAt(row, offset) {
  return onceSettled(row, () => expectClose([offsetOf(row)], [offset], 0.01, 'offset'));
}

export function animationsOf(row) {
  return [...row.shadowRoot.querySelectorAll('*')].flatMap((node) => node.getAnimations());
}

/** Stands in for a list view, which keeps each item's state by its key. */
export function linkRow(row, settings = {}) {
  const items = new Map();
  const link = {
    key: 'first',
    index: 7,
    selectMode: false,
    dragMode: false,
    disabled: false,
    current: false,
    fills: false,
    sets: [],
    get: (name) => items.get(`${link.key} ${name}`),
    set(name, value) {
      link.sets.push(`${link.key} ${name} ${value}`);
      items.set(`${link.key} ${name}`, value);
      return true;
    },
    /** Changes the link, and the state of the item that it then has. */
    change(changes, state = {}) {
      Object.assign(link, changes);
      for (const [name, value] of Object.entries(state)) items.set(`${link.key} ${name}`, value);
      row.requestUpdate();
      row.performUpdate();
    },
  };
  rowLinks.set(row, link);
  row.tabIndex = 0;
  link.change(settings);
  return link;
}
