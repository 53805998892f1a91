import { css, type CSSResult } from 'lit';
import { dp, singleLine, smallPrint } from '../../styles/shared.styles.js';

export const captionStyles: CSSResult = css`
  [part='title'],
  [part='subtitle'],
  [part='summary'] {
    display: block;
    /* Text of only a space reserves its line. */
    min-height: 1lh;
    ${singleLine}
  }

  [part='subtitle'],
  [part='summary'],
  [name='subtitle'],
  [name='summary'] {
    color: var(--u-background-secondary-text);
    ${smallPrint}
  }

  [part='title'] ~ [part] {
    margin-block-start: ${dp(2)};
  }

  slot[part]::slotted(*) {
    margin: 0;
    color: inherit;
  }

  slot[part]::slotted(:not([text-size])) {
    font: inherit;
  }

  :is([part='title'], [part='subtitle'])::slotted(*) {
    ${singleLine}
  }
`;
