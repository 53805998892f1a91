import { css, type CSSResult } from 'lit';
import {
  bodyFont,
  dp,
  focusRing,
  gu,
  hoverTint,
  pressTint,
  shadow,
  singleLine,
} from '../styles/shared.styles.js';
import { fieldTextStyles } from './field-text.styles.js';

/** For a control that shows its chosen option in a sunken frame. */
export const choiceStyles: CSSResult = css`
  ${fieldTextStyles}

  :host {
    display: inline-block;
    max-width: 100%;
    vertical-align: middle;
    color: var(--u-background-text);
    ${bodyFont}
  }

  /* In a server's markup, the frame draws what suru.css stands in for. */
  :host(:not(:defined)) {
    height: auto !important;
    background: none !important;
  }

  :host(:disabled) {
    color: var(--u-disabled-background-text);
  }

  [part='frame'] {
    position: relative;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }

  [part='frame']::after {
    content: '';
    position: absolute;
    inset: 0;
    border-radius: inherit;
    box-shadow:
      inset 0 ${dp(1)} ${dp(2)} ${shadow(30)},
      inset 0 0 0 ${dp(1)} var(--u-base);
    pointer-events: none;
  }

  :host(:enabled) [part='frame']:not(.open):hover::after {
    ${hoverTint}
  }

  :host(:enabled) [part='frame']:not(.open):active::after {
    ${pressTint}
  }

  [part='frame'][data-wrong]::after {
    border: ${dp(1)} solid var(--u-negative);
  }

  [part='frame']:has(:focus-visible) {
    ${focusRing}
  }

  [part='control'] {
    box-sizing: border-box;
    outline: none;
  }

  [role='combobox'] {
    display: flex;
    align-items: center;
    gap: ${gu(1)};
    cursor: default;
  }

  .chevron {
    flex: none;
    width: ${gu(0.75)};
    height: ${gu(0.75)};
    margin: 0 ${gu(1.5)} ${gu(0.5)};
    border: solid;
    border-width: 0 ${dp(1)} ${dp(1)} 0;
    rotate: 45deg;
  }

  u-icon {
    width: ${gu(2)};
  }

  .current {
    flex: 1;
    min-width: 0;
    ${singleLine}
  }

  .hint,
  ::placeholder {
    color: var(--u-background-secondary-text);
    opacity: 1;
  }

  @media (forced-colors: active) {
    [part='frame']::after {
      border: ${dp(1)} solid;
    }
  }
`;
