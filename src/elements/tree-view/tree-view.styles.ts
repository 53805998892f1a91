import { css, type CSSResult } from 'lit';
import { byDensity, gu, hoverTint, singleLine } from '../../styles/shared.styles.js';
import type { HolderOptions } from '../../virtual/box-holder.js';
import { indent, markStyles, twistyWidth } from '../list-view/marks.styles.js';
import { holders } from '../list-view/rows.styles.js';

const depth = css`
  ${gu(0.5)} + var(--_tree-level, 0) * ${indent}
`;

/** For the shadow root of each row. */
export const rowStyles: CSSResult = css`
  ${markStyles}

  :host {
    display: flex;
    align-items: center;
    min-height: ${byDensity(4, 5, 6)};
    cursor: default;
  }

  /* The row has no padding of its own, which a page's CSS reset would take away. */
  .twisty {
    align-self: stretch;
    margin-inline-start: calc(${depth});
  }

  .check,
  [part='icon'] {
    margin-inline-end: ${gu(1)};
  }

  [part='icon'] {
    flex: none;
    width: ${gu(2.25)};
  }

  slot {
    display: block;
    flex: 1;
    min-width: 0;
    padding-inline-end: ${gu(2)};
    ${singleLine}
  }
`;

const rows = css`
  .window ::slotted([role='treeitem']:not([aria-disabled='true']):hover) {
    ${hoverTint}
  }

  .window ::slotted([data-placeholder]) {
    padding-inline-start: calc(${depth} + ${twistyWidth}) !important;
  }
`;

export const holder: HolderOptions = {
  ...holders.window,
  cssText: holders.window.cssText + rows.cssText,
};
