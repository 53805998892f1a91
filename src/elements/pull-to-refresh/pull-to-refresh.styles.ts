import { css, type CSSResult } from 'lit';
import { bodyFont, dp, focusRing, gu, shadow } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  /* A scroller's range never reaches above its content, so this adds nothing to it. */
  :host {
    position: absolute;
    inset: auto 0 100%;
    z-index: 3;
    display: grid;
    grid-template: 100% / 100%;
    height: ${gu(8.5)};
    color: var(--u-background-secondary-text);
    pointer-events: none;
    overflow-anchor: none;
    ${bodyFont}
  }

  /* Clipped rather than hidden, so that the button and the status can still be reached. */
  [part='panel'] {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: ${gu(2)};
    clip-path: inset(100% 0 0);
    text-align: center;
    -webkit-user-select: none;
    user-select: none;
  }

  .covering {
    background: var(--u-background);
  }

  slot {
    visibility: hidden;
  }

  .showing slot {
    visibility: inherit;
  }

  .floating slot {
    display: flex;
    align-items: center;
    gap: inherit;
    padding: ${gu(1)};
    border-radius: ${gu(3)};
    background: var(--u-background);
    box-shadow: 0 0 ${gu(1)} ${shadow(30)};
  }

  [part='indicator'] {
    width: ${gu(3.5)};
    height: ${gu(3.5)};
  }

  button {
    padding: ${gu(1)} ${gu(2)};
    border: ${dp(1)} solid transparent;
    border-radius: var(--u-radius-small);
    background: var(--u-foreground);
    color: var(--u-foreground-text);
    font: inherit;
    cursor: pointer;
  }

  button:focus {
    pointer-events: auto;
    ${focusRing}
  }

  button:focus:not([aria-disabled]) + slot {
    display: none;
  }

  button:not(:focus) {
    position: absolute;
    width: 1px;
    height: 1px;
    padding: 0;
    border: none;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;
