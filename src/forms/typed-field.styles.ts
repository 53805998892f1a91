import { css, type CSSResult } from 'lit';
import { drawnGlyphStyles } from '../styles/drawn-glyph.styles.js';
import { fieldStyles } from './field.styles.js';
import { lineFieldStyles } from './line-field.styles.js';

export const typedFieldStyles: CSSResult = css`
  ${fieldStyles}
  ${lineFieldStyles}
  ${drawnGlyphStyles}

  /* Digits have no direction of their own, and belong at the start of a right-to-left page's line too. */
  [part='control']:dir(rtl) {
    --_align: right;
  }

  button {
    touch-action: manipulation;
    -webkit-user-select: none;
    user-select: none;
  }

  button:is(:disabled, [aria-disabled]) {
    color: var(--u-disabled-field-text);
    cursor: default;
  }
`;
