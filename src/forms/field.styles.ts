import { css, type CSSResult } from 'lit';
import type { StyleSurface } from '../core/style.js';
import { bodyFont, dp, focusRing } from '../styles/shared.styles.js';
import { fieldTextStyles } from './field-text.styles.js';

/** For a control that is a frame around text. */
export const fieldStyles: CSSResult = css`
  ${fieldTextStyles}

  :host {
    display: inline-flex;
    flex-direction: column;
    position: relative;
    max-width: 100%;
    vertical-align: middle;
    color: var(--u-field-text);
    ${bodyFont}
  }

  /* A server's markup already has the frame, so the placeholder box of suru.css is not wanted. */
  :host(:not(:defined)) {
    height: auto !important;
    padding: 0 !important;
    background: none !important;
    box-shadow: none !important;
  }

  [part='frame'] {
    box-sizing: border-box;
    flex: 1 1 auto;
    display: flex;
    position: relative;
    min-height: 0;
    border-radius: var(--u-radius-small);
    background: var(--u-field);
    cursor: text;
  }

  /* The line lies over the text that scrolls beneath it. */
  [part='frame']::after {
    content: '';
    position: absolute;
    inset: var(--_ring, 0);
    border: ${dp(1)} solid var(--_line, var(--u-base));
    border-radius: inherit;
    pointer-events: none;
  }

  [part='frame'][data-wrong]::after {
    border-color: var(--u-negative);
  }

  /* The ring is inside the frame, which may fill a pane that clips. */
  [part='frame']:focus-within:not(:has(button:focus)),
  [part='frame'].lit {
    --_ring: ${dp(2)};
    --_line: transparent;
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

  :host(:disabled) {
    color: var(--u-disabled-field-text);
  }

  :host(:disabled) [part='frame'] {
    background: var(--u-disabled-base);
    cursor: default;
  }

  [part='control'],
  ::slotted([slot='input']) {
    box-sizing: border-box;
    min-width: 0;
    margin: 0;
    border: none;
    outline: none;
    background: none;
    color: inherit;
    font: inherit;
    letter-spacing: inherit;
    text-align: var(--_align, start);
    unicode-bidi: var(--_bidi, plaintext);
  }

  [data-hidden] {
    -webkit-text-security: disc;
  }

  ::placeholder {
    color: var(--u-background-secondary-text);
    opacity: 1;
  }

  [part='control']::selection,
  [part='control'] ::selection {
    color: var(--u-selection-text);
    background: var(--u-selection);
  }

  .left,
  .right {
    --_bidi: normal;
  }

  .right {
    --_align: end;
  }

  .center {
    --_align: center;
  }

  .justify {
    --_align: justify;
  }

  .mirror {
    position: fixed;
    top: 0;
    left: 0;
    height: 0;
    overflow: clip;
    visibility: hidden;
    contain: strict;
  }
`;

export const fieldSurface: StyleSurface = {
  box: '[part=frame]',
  cleared: '[part=frame]',
  unseen: '[part=frame]:not([data-wrong],:has([aria-invalid]))::after',
};
