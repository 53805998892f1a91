import { css, type CSSResult } from 'lit';
import {
  bodyFont,
  controlHeight,
  dp,
  focusRing,
  gu,
  hoverTint,
  singleLine,
} from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    --_row: ${controlHeight};
    position: relative;
    display: inline-block;
    width: ${gu(12)};
    max-width: 100%;
    height: ${gu(20)};
    vertical-align: middle;
    color: var(--u-background-secondary-text);
    -webkit-tap-highlight-color: transparent;
    ${bodyFont}
  }

  [part='highlight'] {
    position: absolute;
    box-sizing: border-box;
    inset: calc(50% - var(--_row) / 2) 0;
    border-block: ${dp(1)} solid var(--u-base);
    background: var(--u-foreground);
  }

  [part='highlight']:has(+ :focus-visible) {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

  [part='highlight']:has(+ [aria-invalid]) {
    border-color: var(--u-negative);
  }

  [part='control'] {
    position: relative;
    container-type: size;
    height: 100%;
    overflow: hidden;
    outline: none;
    mask: linear-gradient(transparent, var(--u-shadow) 30% 70%, transparent);
    cursor: default;
  }

  .rows {
    padding-block: calc(50cqh - var(--_row) / 2);
  }

  [role='option'] {
    height: var(--_row);
    padding-inline: ${gu(0.5)};
    line-height: var(--_row);
    text-align: center;
    ${singleLine}
  }

  :host(:enabled) [role='option']:not([aria-disabled]):hover {
    ${hoverTint}
  }

  [aria-selected='true'] {
    color: var(--u-background-text);
    font-weight: 400;
  }

  [role='option'][aria-disabled] {
    color: var(--u-disabled-background-secondary-text);
  }

  @media (forced-colors: active) {
    [aria-disabled],
    [role='option'][aria-disabled] {
      color: GrayText;
    }
  }
`;
