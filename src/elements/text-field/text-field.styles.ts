import { css, type CSSResult } from 'lit';

export const styles: CSSResult = css`
  /* Ours takes the place of the browser's own button. */
  input::-webkit-search-cancel-button,
  :host(:not(:focus-within)) [part='clear'] {
    display: none;
  }

  .letter {
    position: absolute;
    background: var(--u-field);
    white-space: pre;
    pointer-events: none;
  }
`;
