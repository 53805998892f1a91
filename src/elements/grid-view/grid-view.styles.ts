import { css, type CSSResult } from 'lit';
import { controlHeight, dp, gu } from '../../styles/shared.styles.js';
import type { HolderOptions } from '../../virtual/box-holder.js';
import { checkBox, placeholderColor, ticked } from '../list-view/marks.styles.js';
import { holders, rowStyles } from '../list-view/rows.styles.js';

const tiles = css`
  ${rowStyles}

  .window ::slotted(:not(template)) {
    position: relative;
    box-sizing: border-box;
    width: var(--_tile-width);
    height: var(--_tile-height);
    margin: 0 !important;
    overflow: clip;
    border-radius: var(--u-radius-small);
  }

  .window ::slotted([slot='row']) {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }

  .window ::slotted([data-placeholder]) {
    padding: ${gu(1)} !important;
  }

  .window ::slotted([data-placeholder])::before {
    width: 100%;
    height: 100%;
    background: ${placeholderColor};
  }

  /* An outline lies over a picture that fills the tile, where a ground or a shadow would not. */
  .window.window ::slotted([role][aria-selected='true']) {
    background: var(--u-normal-selection);
    box-shadow: none;
  }

  .window ::slotted([aria-selected='true']:not(:focus-visible)) {
    outline: ${dp(1)} solid var(--u-normal-activity);
    outline-offset: ${dp(-1)};
  }

  .window ::slotted([data-away]) {
    inset-inline-end: auto;
  }

  :host([select-mode]) ::slotted([aria-selected]:not([data-placeholder]))::before {
    content: '';
    position: absolute;
    inset-block-start: ${gu(1)};
    inset-inline-start: ${gu(1)};
    z-index: 1;
    ${checkBox}
  }

  :host([select-mode]) ::slotted([aria-selected='true']:not([data-placeholder]))::before {
    ${ticked}
  }

  :host([drag-mode]) ::slotted([role]) {
    -webkit-user-select: none;
    user-select: none;
  }

  :host([drag-mode]) ::slotted([role]:not([data-placeholder], [aria-disabled]))::after {
    content: '';
    position: absolute;
    inset-block-start: 0;
    inset-inline-end: 0;
    width: ${controlHeight};
    height: ${controlHeight};
    border-radius: inherit;
    background:
      repeating-linear-gradient(currentColor 0 ${dp(1)}, transparent 0 ${dp(4)}) center / ${gu(1.5)}
        ${dp(9)} no-repeat,
      color-mix(in srgb, var(--u-normal-background) 70%, transparent);
    cursor: grab;
  }
`;

export const holder: HolderOptions = {
  ...holders.window,
  cssText: tiles.cssText,
  hostAttributes: ['select-mode', 'drag-mode'],
};

export const styles: CSSResult = css`
  .window {
    display: grid;
    grid-template-columns: repeat(var(--_tile-columns, 1), var(--_tile-width, auto));
  }

  ${tiles}
`;
