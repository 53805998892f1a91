import { css, type CSSResult } from 'lit';
import { fieldBodyStyles, fieldTextStyles } from '../../forms/field-text.styles.js';
import { gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  ${fieldTextStyles}
  ${fieldBodyStyles}

  :host {
    --_height: ${gu(20)};
    width: ${gu(36)};
  }

  :host([mode*='date' i][mode*='time' i]) {
    width: ${gu(56)};
  }

  [part='control'],
  .clock {
    display: flex;
    outline: none;
  }

  u-picker {
    flex: 2;
    --_height: 0px;
    width: 0;
    height: auto;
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
