import { css, type CSSResult } from 'lit';
import { bodyFont, dp, focusRing, gu } from '../../styles/shared.styles.js';

/** What leaves a column of some grid units in the middle. */
export function columnPadding(width: number): string {
  return `${gu(3).cssText} max(${gu(2).cssText}, (100% - ${gu(width).cssText}) / 2)`;
}

export const styles: CSSResult = css`
  :host {
    --_u-page-padding: 0px;
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    position: relative;
    height: 100%;
    overflow: clip;
    isolation: isolate;
    color: var(--u-background-text);
    background: var(--u-background);
    ${bodyFont}
  }

  slot[name] {
    display: flow-root;
  }

  [part='content'] {
    box-sizing: border-box;
    height: 100%;
    padding: var(--_u-page-padding);
    overflow: auto;
    scrollbar-width: thin;
  }

  [part='content']:focus-visible {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

  [part='content']
    ::slotted(
      :is(
        u-adaptive,
        u-flickable,
        u-scroll-view,
        u-list-view,
        u-grid-view,
        u-tree-view,
        u-table-view,
        u-page-stack,
        u-adaptive-page-layout,
        u-split-view,
        u-swipe-view
      )
    ) {
    height: 100%;
  }

  /* Not every browser breaks a scroller across sheets. */
  @media print {
    [part='content'],
    [part='content'] ::slotted(:is(u-flickable, u-scroll-view)) {
      overflow: visible;
    }
  }
`;
