import { css, type CSSResult } from 'lit';

/**
 * For a box that grows to its content on paper. A list in it has drawn only the rows in view, and would
 * otherwise print the room for all the rest as blank sheets.
 */
export const printLimit: CSSResult = css`
  --_u-print-limit: 90vh;
`;

export const withinPrintLimit: CSSResult = css`
  @media print {
    :host {
      max-height: var(--_u-print-limit, none);
    }
  }
`;
