import { css, type CSSResult } from 'lit';
import { currentTabColor } from '../../navigation/strip.styles.js';
import {
  bodyFont,
  byDensity,
  dp,
  focusRing,
  gu,
  hoverTint,
  pressTint,
  singleLine,
} from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    position: relative;
    flex: none;
    display: flex;
    min-width: ${gu(8)};
    max-width: ${gu(28)};
    min-height: ${byDensity(4.5, 5, 5.5)};
    color: var(--u-background-secondary-text);
    cursor: pointer;
    ${bodyFont}
  }

  /* A page's CSS reset would take the padding and the line from the host. */
  .box {
    flex: auto;
    display: flex;
    align-items: center;
    gap: ${gu(1)};
    min-width: 0;
    padding-inline: ${gu(2)};
  }

  :host([closable]) .box {
    padding-inline-end: ${gu(1)};
  }

  .box::after {
    content: '';
    position: absolute;
    inset: auto 0 0;
    border-block-end: ${dp(2)} solid ${currentTabColor};
    opacity: 0;
    transition: opacity var(--u-duration-fast) var(--u-easing);
  }

  :host([aria-selected='true']) {
    background: var(--u-selected-background);
    color: var(--u-background-text);
  }

  :host([aria-selected='true']) .box::after {
    opacity: 1;
  }

  :host([data-lifted]) {
    z-index: 1;
    background: var(--u-highlighted-background);
  }

  :host(:focus-visible) {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

  :host([disabled]) {
    color: var(--u-disabled-background-secondary-text);
    cursor: default;
  }

  [part='icon'],
  ::slotted([slot='leading']) {
    flex: none;
    width: ${gu(2)};
    height: ${gu(2)};
    object-fit: contain;
  }

  [part='label'] {
    flex: auto;
    min-width: 0;
    ${singleLine}
  }

  /* A border, unlike a background, survives forced colours. */
  [part='mark'] {
    flex: none;
    border: ${gu(0.5)} solid;
    border-radius: 50%;
  }

  [part='close'] {
    flex: none;
    display: flex;
    padding: ${byDensity(0.5, 0.5, 1.75)};
    border-radius: 50%;
  }

  svg {
    width: ${gu(2)};
    height: ${gu(2)};
    stroke: currentColor;
    stroke-linecap: round;
  }

  :host(:not([disabled]):hover),
  :host(:not([disabled])) [part='close']:hover {
    ${hoverTint}
  }

  :host(:not([disabled]):active) {
    ${pressTint}
  }

  @media (forced-colors: active) {
    .box::after {
      border-block-end: ${dp(4)} solid Highlight;
    }

    :host([disabled]) {
      color: GrayText;
    }
  }
`;
