import { css, type CSSResult } from 'lit';
import { gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    display: inline-block;
    width: ${gu(36)};
    max-width: 100%;
    height: ${gu(20)};
    vertical-align: middle;
  }

  :host([mode*='date' i][mode*='time' i]) {
    width: ${gu(56)};
  }

  [part='control'],
  .clock {
    display: flex;
    height: 100%;
    outline: none;
  }

  u-picker {
    flex: 2;
    width: 0;
    height: 100%;
  }

  .year {
    flex: 3;
  }

  .month {
    flex: 5;
  }

  /* Hours come before minutes in right-to-left scripts too. */
  .clock {
    flex: 4;
    direction: ltr;
  }

  .clock:has(.second) {
    flex: 6;
  }

  .unset u-picker::part(highlight) {
    border-block-style: dashed;
    background: none;
  }

  .unset u-picker::part(selected) {
    font-weight: inherit;
  }

  [aria-invalid] u-picker::part(highlight) {
    border-color: var(--u-negative);
  }
`;
