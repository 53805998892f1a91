import { css, type CSSResult } from 'lit';
import { fieldTextStyles } from '../../forms/field-text.styles.js';
import { bodyFont, gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  ${fieldTextStyles}

  :host {
    display: block;
    color: var(--u-background-text);
    ${bodyFont}
  }

  :host(:not(:defined)) {
    display: block !important;
  }

  [part='label'] {
    margin-block-end: ${gu(1)};
  }

  [part='control'] {
    display: flex;
    flex-flow: column;
    align-items: start;
    gap: ${gu(1)} ${gu(2)};
    outline: none;
  }

  [part='control'].horizontal {
    flex-flow: wrap;
  }

  [aria-invalid] {
    color: var(--u-background-negative-text);
    --u-background-text: var(--u-background-negative-text);
  }
`;
