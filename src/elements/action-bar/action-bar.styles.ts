import { css, type CSSResult } from 'lit';
import {
  bodyFont,
  byDensity,
  controlHeight,
  dp,
  focusRing,
  gu,
  hoverTint,
} from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    display: flex;
    align-items: center;
    min-width: ${controlHeight};
    min-height: ${gu(6)};
    color: var(--u-background-text);
    ${bodyFont}
  }

  [part='row'] {
    flex: 1 1 auto;
    display: flex;
    position: relative;
    min-width: 0;
    overflow-x: clip;
  }

  [part='row']:has(> :not(.spare)) {
    min-width: ${controlHeight};
  }

  :host([alignment='trailing' i]) [part='row'],
  :host([alignment='right' i]) [part='row'] {
    justify-content: end;
  }

  button {
    box-sizing: border-box;
    flex: none;
    display: flex;
    align-items: center;
    gap: ${gu(1)};
    width: max-content;
    height: ${gu(6)};
    margin: 0;
    padding: 0 ${byDensity(1, 1, 1.75)};
    border: none;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
    touch-action: manipulation;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }

  .spare {
    position: absolute;
    inset-inline-start: 0;
    visibility: hidden;
  }

  button:is([aria-pressed='true'], [aria-expanded='true'], :not([aria-disabled]):active) {
    background: var(--u-highlighted-background);
  }

  button:not([aria-disabled], :active):hover {
    ${hoverTint}
  }

  button[aria-disabled] {
    color: var(--u-disabled-background-text);
    cursor: default;
  }

  button:focus-visible {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

  @media (forced-colors: active) {
    button[aria-pressed='true'] {
      border-block-end: ${dp(4)} solid Highlight;
    }

    button[aria-disabled] {
      color: GrayText;
    }
  }
`;
