import { css, unsafeCSS, type CSSResult } from 'lit';
import { dp } from '../../styles/shared.styles.js';

export const mostColumns = 4;

const columns = Array.from(
  { length: mostColumns },
  (_, index) =>
    `.column:nth-of-type(${index + 1}), ::slotted([data-u-column='${index}']) { grid-column: ${index + 1} }`,
);

export const styles: CSSResult = css`
  :host {
    column-gap: ${dp(1)};
  }

  .column {
    grid-row: 1;
    display: grid;
    place-items: center;
    box-shadow: 0 0 0 ${dp(1)} var(--u-base);
    color: var(--u-background-secondary-text);
    background: var(--u-background);
  }

  /* Its width is that of a column, which only CSS knows in pixels. */
  .ruler {
    position: absolute;
    width: var(--_column);
  }

  ${unsafeCSS(columns.join(''))}
`;
