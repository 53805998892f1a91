import { css, type CSSResult } from 'lit';
import {
  byDensity,
  controlHeight,
  dp,
  focusRing,
  gu,
  hoverTint,
  pressTint,
} from '../styles/shared.styles.js';

/** For a field of one line, with any buttons at its end. */
export const lineFieldStyles: CSSResult = css`
  :host {
    width: ${gu(25)};
  }

  [part='frame'] {
    align-items: center;
    height: ${controlHeight};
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
  }

  /* Half a grid unit on each side of what is slotted, whose own margins a CSS reset would take. */
  :host(:not(:empty)) :is([name='leading'], [name='trailing']) {
    flex: none;
    display: flex;
    align-self: stretch;
    align-items: center;
    gap: ${gu(1)};
    margin-inline: ${gu(-0.5)} ${gu(0.5)};
  }

  :host(:not(:empty)) :is([name='leading'], [name='trailing'])::before {
    content: '';
  }

  button {
    flex: none;
    display: grid;
    place-items: center;
    width: ${byDensity(3, 3, 5.5)};
    height: ${byDensity(3, 3, 5.5)};
    padding: 0;
    border: none;
    border-radius: var(--u-radius-small);
    background: none;
    color: inherit;
    cursor: pointer;
  }

  button:enabled:hover {
    ${hoverTint}
  }

  button:enabled:active {
    ${pressTint}
  }

  button:focus-visible {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }
`;
