import { css, type CSSResult } from 'lit';
import type { StyleSurface } from '../core/style.js';
import {
  bodyFont,
  byDensity,
  dp,
  focusRing,
  gu,
  hoverTint,
  pressTint,
  printedInColor,
  shadow,
} from '../styles/shared.styles.js';
import { fieldTextStyles } from './field-text.styles.js';

/** For a check box, a radio button or a switch: a sunken shape with a label beside it. */
export const toggleStyles: CSSResult = css`
  ${fieldTextStyles}

  :host {
    display: inline-flex;
    align-items: start;
    gap: ${gu(1)};
    min-width: ${byDensity(0, 0, 5.5)};

    vertical-align: middle;
    color: var(--u-background-text);
    -webkit-tap-highlight-color: transparent;
    ${bodyFont}
  }

  /* In a server's markup, the control takes the room that suru.css keeps for it. */
  :host(:not(:defined)) {
    padding: 0 !important;
  }

  .box,
  [part='label'] {
    margin-block: calc(var(--_u-touch) * (${gu(5.5)} - 1lh) / 2);
  }

  .box {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    min-height: 1lh;
    --_on: var(--_u-accent-activity, var(--u-positive));
    --_on-text: var(--_u-accent-activity-text, var(--u-positive-text));
    ${printedInColor}
  }

  input {
    appearance: none;
    width: ${gu(2)};
    height: ${gu(2)};
    margin: 0;
    border-radius: ${gu(0.5)};
    background: var(--u-foreground);
    box-shadow:
      inset 0 ${dp(1)} ${dp(1)} ${shadow(20)},
      inset 0 0 0 ${dp(1)} color-mix(in srgb, var(--u-background-text) 25%, transparent);
    color: inherit;
    cursor: inherit;
    transition: background-color var(--u-duration-fast);
  }

  input:checked {
    background: var(--_on);
  }

  .box:has(:disabled) {
    --u-positive: var(--u-base);
    --u-positive-text: var(--u-background-text);
    --_on: var(--u-positive);
    --_on-text: var(--u-positive-text);
  }

  :host(:hover) input:enabled {
    ${hoverTint}
  }

  :host(:active) input:enabled {
    ${pressTint}
  }

  input[aria-invalid] {
    box-shadow: inset 0 0 0 ${dp(2)} var(--u-negative);
  }

  input:focus-visible {
    ${focusRing}
  }

  input + * {
    position: absolute;
    pointer-events: none;
  }

  svg {
    width: ${gu(2)};
    height: ${gu(2)};
    color: var(--_on-text);
    fill: none;
    stroke: currentColor;
    stroke-width: 1.25;
    opacity: 0;
    transition: opacity var(--u-duration-fast);
  }

  :checked + svg {
    opacity: 1;
  }

  .words {
    display: contents;
  }

  .with-notes {
    display: grid;
    min-width: 0;
  }

  .with-notes [part='label'] {
    margin-block-end: 0;
  }

  [part='label'] {
    align-self: center;
    min-width: 0;
    cursor: default;
  }

  @media (forced-colors: active) {
    input {
      border: ${dp(1)} solid;
    }

    svg {
      color: CanvasText;
    }

    :disabled,
    :disabled + * {
      color: GrayText;
    }
  }
`;

export const toggleSurface: StyleSurface = {
  box: '.box',
  cleared: 'input',
  unseen: '.box > input + [part]:not([part=visuals])',
  css:
    '.box{display:grid;align-content:center} input,[part=visuals]{grid-area:1/1/2/2}' +
    'input[aria-invalid]{box-shadow:inset 0 0 0 calc(2*var(--u-dp)) var(--u-negative)!important}',
};
