import { flatText } from '../../../src/dom/flat-tree.js';
import { mountCollection } from './collections.js';

export const column = (field, attributes = '', content = '') =>
  `<u-table-column field="${field}" title-text="${field.toUpperCase()}" ${attributes}>${content}</u-table-column>`;

export const mountTable = (content, properties) =>
  mountCollection(
    `<u-table-view key-of="id" lang="en-GB" aria-label="Table">${content}</u-table-view>`,
    properties,
  );

export const cellsOf = (table, index) => [
  ...table.itemAtIndex(index).shadowRoot.querySelectorAll('.cell'),
];

export const cellOf = (table, index, field) =>
  table.itemAtIndex(index).shadowRoot.querySelector(`[part~="${field}"]`);

export const textsOf = (table, index) => cellsOf(table, index).map((cell) => flatText(cell).trim());

export const titlesOf = (table) => [...table.shadowRoot.querySelectorAll('[role=columnheader]')];

export const titleOf = (table, field) =>
  titlesOf(table).find(
    (title) => title.querySelector('.words')?.textContent === field.toUpperCase(),
  );
