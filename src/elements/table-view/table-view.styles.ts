import { css, type CSSResult } from 'lit';
import {
  byDensity,
  controlHeight,
  dp,
  gu,
  hoverTint,
  singleLine,
} from '../../styles/shared.styles.js';
import { cellStyles, controlWidth, labelledCell, rowHeight } from './cells.styles.js';

const frame = css`
  [part='content'] {
    min-width: var(--_table-width);
  }

  /* A table that was hidden learns its width a frame after it shows, and its columns would jump. */
  [data-unfitted] {
    opacity: 0;
  }

  .lines {
    outline-offset: ${controlWidth};
  }

  .header,
  .footer {
    position: sticky;
    z-index: 2;
    background: var(--u-normal-background);
  }

  .header {
    top: 0;
  }

  .footer {
    bottom: 0;
  }

  [role='row'] {
    display: flex;
    font-weight: 500;
  }

  [part='header'] {
    border-block-end: ${dp(1)} solid var(--u-normal-base);
    -webkit-user-select: none;
    user-select: none;
  }

  [part='footer'] {
    border-block-start: ${dp(1)} solid var(--u-normal-base);
  }

  .notice,
  .menu-corner {
    position: sticky;
    inset-inline-start: 0;
    width: var(--_view-width);
  }

  .notice:has(.parked > *) {
    bottom: 0;
    z-index: 4;
  }

  .parked > * {
    display: grid;
    grid-template-columns: fit-content(50%) minmax(0, ${gu(40)});
    align-items: center;
    gap: ${gu(2)};
    padding: ${gu(1)} ${gu(1.5)};
    border-block: ${dp(1)} solid var(--u-normal-base);
    background: var(--u-normal-background);
  }

  .parked .editor {
    width: 100%;
  }

  .menu-corner {
    top: 0;
    z-index: 3;
    height: 0;
  }

  [part='column-menu'] {
    width: ${controlWidth};
    height: ${rowHeight};
    margin-inline-start: auto;
    border-radius: 0;
    background-color: var(--u-normal-background);
  }

  .dots {
    stroke-width: 2.5;
  }
`;

const titles = css`
  [part='title']:not(.control) {
    display: flex;
    align-items: center;
    gap: ${gu(0.5)};
    white-space: nowrap;
    touch-action: pan-y pinch-zoom;
  }

  [part='title']:not(.frozen) {
    position: relative;
  }

  [part='title'].center {
    justify-content: center;
  }

  [part='title'].end {
    flex-direction: row-reverse;
  }

  [aria-sort] {
    cursor: pointer;
  }

  [aria-sort]:not(.frozen):hover {
    ${hoverTint}
  }

  .frozen[aria-sort]:hover {
    --_row-hover: var(--_u-no-hover, var(--u-hover));
  }

  [part='title'][data-moved] {
    background: var(--u-foreground);
    cursor: grabbing;
  }

  .words {
    min-width: 0;
    ${singleLine}
  }

  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }

  .order {
    display: flex;
    flex: none;
    align-items: center;
    gap: ${dp(2)};
    font-size: var(--u-font-size-x-small);
  }

  .order::before {
    content: '';
    width: ${dp(9)};
    height: ${dp(6)};
    background: currentColor;
    clip-path: polygon(50% 0, 100% 100%, 0 100%);
    forced-color-adjust: none;
  }

  [aria-sort='descending'] .order::before {
    rotate: 180deg;
  }

  .resizer {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    width: ${byDensity(1, 1, 3)};
    cursor: col-resize;
    touch-action: none;
  }

  .resizer::after {
    content: '';
    position: absolute;
    inset-block: 28%;
    inset-inline-end: 0;
    border-inline-end: ${dp(1)} solid var(--u-normal-base);
  }

  .resizer:hover::after {
    inset-block: 0;
    border-inline-end: ${dp(2)} solid var(--u-activity);
  }
`;

/** The titles become a row of buttons to sort by. The others stay for screen readers. */
const stacked = css`
  [data-stacked] {
    [part='header'] {
      flex-wrap: wrap;
      min-height: ${rowHeight};
      padding-inline-end: ${controlWidth};
    }

    [part='title'] {
      flex-direction: row;
      min-width: ${controlHeight};
      padding-inline: ${gu(1)};
      touch-action: manipulation;
    }

    [part='title'].select-control {
      width: ${controlWidth};
      padding: 0;
    }

    [part='title']:not([aria-sort], .select-control, :focus),
    [part='footer'] .cell:not([data-label], :focus) {
      position: absolute;
      min-width: 0;
      width: 1px;
      padding: 0;
      clip-path: inset(50%);
    }

    .resizer {
      display: none;
    }

    [part='footer'] {
      display: block;
      padding: ${gu(1)} ${gu(0.5)};
    }

    [part='footer'] [data-label] {
      ${labelledCell}
    }
  }
`;

export const styles: CSSResult[] = [cellStyles, frame, titles, stacked];
