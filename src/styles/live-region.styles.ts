import { css, type CSSResult } from 'lit';

/** For words that only a screen reader gets. */
export const liveRegionStyles: CSSResult = css`
  [aria-live] {
    position: absolute;
    inset-block-start: 0;
    inset-inline-start: 0;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;
