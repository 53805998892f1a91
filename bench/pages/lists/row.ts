import { html, type TemplateResult } from 'lit';
import { heightOf } from './list-page.js';

const style = document.createElement('style');
style.textContent = `
  .row { box-sizing: border-box; width: 100%; padding: 2px 16px; border-bottom: 1px solid #ddd }
  .row small { display: block }
  ${[40, 48, 56, 64, 72, 88].map((height) => `.h${height} { height: ${height}px }`).join('')}
`;
document.head.append(style);

/** The one row that every list draws, through the same renderer. */
export function row(item: number): TemplateResult {
  return html`<div class="row h${heightOf(item)}" data-row=${item}>
    <b>Message ${item}</b><small>From sender ${item % 97}</small>
  </div>`;
}
