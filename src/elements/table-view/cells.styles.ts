import { css, type CSSResult } from 'lit';
import { byDensity, dp, focusRing, gu, singleLine } from '../../styles/shared.styles.js';
import type { HolderOptions } from '../../virtual/box-holder.js';
import { holderNames } from '../list-view/holder-names.js';
import { indent, markStyles, placeholderColor, twistyWidth } from '../list-view/marks.styles.js';

export const rowHeight: CSSResult = byDensity(4.5, 5.5, 6);

/** The width of a column of check boxes or arrows. */
export const controlWidth: CSSResult = byDensity(5, 5, 5.5);

export const divider: CSSResult = css`color-mix(in srgb, var(--u-normal-base) 55%, transparent)`;

const lineHeight = gu(2.5);
const sidePadding = gu(1.5);
const depth = css`var(--_tree-level, 0) * ${indent}`;

/** For the cells of the rows, the header and the footer. */
export const cellStyles: CSSResult = css`
  ${markStyles}

  .cell {
    box-sizing: border-box;
    flex: none;
    padding: calc((${rowHeight} - ${lineHeight}) / 2) ${sidePadding};
    line-height: ${lineHeight};
    outline: none;
    ${singleLine}
    overflow: clip;
  }

  .cell:focus-visible {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

  .center {
    text-align: center;
  }

  .end {
    text-align: end;
    font-variant-numeric: tabular-nums;
  }

  .wrap {
    white-space: pre-line;
    overflow-wrap: anywhere;
  }

  .cell.control {
    display: grid;
    align-self: stretch;
    place-items: center;
    padding: 0;
    cursor: pointer;
  }

  .control .twisty {
    height: 100%;
  }

  .frozen {
    position: sticky;
    z-index: 1;
    align-self: stretch;
    align-content: center;
    background:
      linear-gradient(var(--_row-hover, transparent) 0 0),
      linear-gradient(var(--_row-tint, transparent) 0 0), var(--u-normal-background);
  }

  .frozen:not(:has(+ .frozen)) {
    box-shadow: ${dp(1)} 0 ${divider};
  }

  .frozen:not(:has(+ .frozen)):dir(rtl) {
    box-shadow: ${dp(-1)} 0 ${divider};
  }
`;

/** A stacked cell has its column's title beside it. A screen reader says that by itself. */
export const labelledCell: CSSResult = css`
  display: grid;
  grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  column-gap: ${gu(1)};
  padding-block: ${dp(2)};
  text-align: start;
  white-space: normal;
  overflow-wrap: anywhere;

  &::before {
    content: attr(data-label) / '';
    color: var(--u-background-secondary-text);
  }
`;

const row = css`
  :host {
    display: flex;
    align-items: center;
    min-height: ${rowHeight};
    box-shadow: inset 0 ${dp(-1)} ${divider};
    cursor: default;
  }

  :host(:hover) {
    --_row-hover: var(--_u-no-hover, var(--u-hover));
    background-image: linear-gradient(var(--_row-hover) 0 0);
  }

  :host([aria-selected='true']) {
    --_row-tint: color-mix(in srgb, var(--u-normal-selection) 70%, transparent);
    background-color: var(--_row-tint);
  }

  :host([aria-disabled]) {
    color: var(--u-disabled-background-text);
  }

  .frozen {
    margin-block-end: ${dp(1)};
    padding-block-end: calc((${rowHeight} - ${lineHeight}) / 2 - ${dp(1)});
  }

  .branch:not(.frozen) {
    position: relative;
  }

  .cell.branch {
    padding-inline-start: calc(${depth} + ${twistyWidth});
  }

  .branch .twisty {
    position: absolute;
    inset-block: ${dp(2)};
    inset-inline-start: calc(${depth});
  }

  .cell:has(> slot) {
    padding-block: ${dp(2)};
    align-self: stretch;
    align-content: center;
  }

  :host([data-blank]) .cell:not(.control) {
    height: ${rowHeight};
    background: linear-gradient(${placeholderColor} 0 0) center / calc(100% - 2 * ${sidePadding})
      ${gu(1.5)} no-repeat;
  }

  :host([data-blank]) .twisty {
    visibility: hidden;
  }

  .cell[data-editing] {
    padding-block: ${dp(2)};
    padding-inline-end: ${gu(0.5)};
    overflow: visible;
    white-space: normal;
    text-align: start;
  }

  .cell[data-editing]:not(.branch) {
    padding-inline-start: ${gu(0.5)};
  }

  .editor {
    width: 100%;
    min-width: 0;
  }

  :host([data-details]) {
    flex-wrap: wrap;
  }

  .details {
    width: 100%;
  }

  /* The details stay in view as the columns scroll. */
  .details slot {
    position: sticky;
    inset-inline-start: 0;
    box-sizing: border-box;
    display: block;
    width: var(--_view-width);
    padding: ${gu(1)} ${gu(2)} ${gu(2)};
  }

  @media (forced-colors: active) {
    :host {
      border-block-end: 1px solid;
    }

    :host([aria-selected='true']) {
      outline: 1px solid Highlight;
      outline-offset: -1px;
    }
  }
`;

const stacked = css`
  :host([data-stacked]) {
    position: relative;
    display: block;

    &::before,
    &::after {
      content: '';
      display: block;
      height: ${gu(1)};
    }
  }

  :host([data-stacked]) .cell:not(.control, .leading) {
    ${labelledCell}
  }

  :host([data-stacked]) .cell:not(.control) {
    margin-inline: ${gu(0.5)};
  }

  :host([data-stacked]) .leading {
    padding-block: ${dp(4)};
    font-weight: 500;
    text-align: start;
    white-space: normal;
    overflow-wrap: anywhere;
  }

  :host([data-stacked]) .branch ~ .cell.cell.cell {
    padding-inline-start: calc(${depth} + ${twistyWidth});
  }

  :host([data-stacked]) .control {
    position: absolute;
    inset-block-start: 0;
    width: ${controlWidth};
    height: ${gu(5.5)};
  }

  :host([data-stacked]) .select-control ~ .cell:not(.control) {
    margin-inline-start: calc(${controlWidth} - ${sidePadding});
  }

  :host([data-stacked]) .details-control {
    inset-inline-end: 0;
  }

  :host([data-stacked]) .details-control ~ .leading {
    margin-inline-end: ${controlWidth};
  }

  :host([data-stacked][data-blank]) .cell:not(.control) {
    height: ${gu(3)};

    &::before {
      content: none;
    }
  }
`;

/** For the shadow root of each row. */
export const rowStyles: CSSResult = css`
  ${cellStyles}
  ${row}
  ${stacked}
`;

const rows = css`
  ::slotted(*) {
    flex: none;
  }

  ::slotted([data-away]) {
    position: absolute !important;
    inset: 0 0 auto;
    opacity: 0 !important;
    pointer-events: none;
  }
`;

export const holder: HolderOptions = {
  ...holderNames.window,
  cssText: rows.cssText,
  hostAttributes: [],
};
