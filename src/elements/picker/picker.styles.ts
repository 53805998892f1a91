import { css, type CSSResult } from 'lit';
import { fieldBodyStyles, fieldTextStyles } from '../../forms/field-text.styles.js';
import {
  controlHeight,
  dp,
  focusRing,
  gu,
  hoverTint,
  printedInColor,
  singleLine,
} from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  ${fieldTextStyles}
  ${fieldBodyStyles}

  :host {
    --_row: ${controlHeight};
    --_height: ${gu(20)};
    width: ${gu(12)};
    color: var(--u-background-secondary-text);
  }

  [part='highlight'] {
    position: absolute;
    box-sizing: border-box;
    inset: calc(50% - var(--_row) / 2) 0;
    border-block: ${dp(1)} solid var(--u-base);
    background: var(--u-foreground);
    ${printedInColor}
  }

  [part='highlight']:has(+ :focus-visible) {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

  [part='highlight']:has(+ [aria-invalid]) {
    border-color: var(--u-negative);
  }

  [part='control'] {
    position: absolute;
    inset: 0;
    container-type: size;
    overflow: hidden;
    overflow-anchor: none;
    outline: none;
    mask: linear-gradient(transparent, var(--u-shadow) 30% 70%, transparent);
    cursor: default;
  }

  /* The padding also stands in for the rows that are not rendered. */
  .rows {
    --_before: 0;
    --_after: 0;
    padding-block: calc(50cqh + (var(--_before) - 0.5) * var(--_row))
      calc(50cqh + (var(--_after) - 0.5) * var(--_row));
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
