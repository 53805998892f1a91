import { css, type CSSResult } from 'lit';
import { gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host([mode*='date' i][mode*='time' i]) {
    width: ${gu(28)};
  }

  .surface:not([data-side]) {
    opacity: 0;
  }

  .choosers {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: ${gu(1)};
    padding: ${gu(1)};
    color: var(--u-overlay-text);
  }

  .wheels {
    display: grid;
    grid-template-columns: minmax(0, auto);
    gap: ${gu(1)};
    min-width: 0;
  }

  u-date-picker[mode='time'] {
    width: ${gu(22)};
  }

  [part='accept'] {
    width: auto;
  }
`;
