import { css, type CSSResult } from 'lit';
import { dp, focusRing, gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    width: ${gu(25)};
  }

  [part='frame'] {
    align-items: center;
    height: ${gu(4)};
    padding-inline: ${gu(0.5)};
  }

  [part='control'],
  ::slotted([slot='input']) {
    flex: 1;
    align-self: stretch;
    width: 0;
    padding: 0 ${gu(0.5)};
  }

  ::slotted(:not([slot='input'])) {
    flex: none;
    margin-inline: ${gu(0.5)};
  }

  /* Ours takes the place of the browser's own button. */
  input::-webkit-search-cancel-button {
    display: none;
  }

  button {
    flex: none;
    display: grid;
    place-items: center;
    width: ${gu(3)};
    height: ${gu(3)};
    padding: 0;
    border: none;
    border-radius: var(--u-radius-small);
    background: none;
    color: inherit;
    cursor: pointer;
  }

  button:focus-visible {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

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
