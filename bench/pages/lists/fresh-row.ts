import { heightOf } from './list-page.js';
import './row.js';

function textIn(tag: string, text: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: text });
}

/** The same row, as new nodes for each item. */
export function freshRow(item: number): HTMLElement {
  const row = document.createElement('div');
  row.className = `row h${heightOf(item)}`;
  row.dataset.row = `${item}`;
  row.append(textIn('b', `Message ${item}`), textIn('small', `From sender ${item % 97}`));
  return row;
}
