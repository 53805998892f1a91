import { css, type CSSResult } from 'lit';
import { bodyFont, dp, focusRing, gu, hoverTint, singleLine } from '../../styles/shared.styles.js';

/** The menu or bar around a row sets the private properties, which reach it by inheritance. */
export const rowStyles: CSSResult = css`
  [part='row'] {
    display: flex;
    align-items: center;
    gap: ${gu(2)};
    min-height: var(--_row-height, ${gu(6)});
    padding-inline: var(--_row-padding, ${gu(2)});
    color: var(--u-background-text);
    box-shadow: 0 calc(-1 * var(--_row-divider, 0px)) var(--u-base);
    margin-block-start: var(--_row-divider, 0px);
    outline: none;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
    ${bodyFont}
  }

  [part='row'][aria-disabled] {
    color: var(--u-disabled-background-text);
  }

  [part='row']:is(:focus-visible, [aria-expanded='true']) {
    background: var(--u-selection);
  }

  [part='row']:not([aria-disabled]):active {
    background: var(--u-highlighted-background);
  }

  /* In a menu the focus follows the mouse, but in a bar it does not. */
  [part='row']:not([aria-disabled], :focus, :active):hover {
    ${hoverTint}
  }

  [part='row']:focus-visible {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

  [part='label'] {
    flex: 1;
    min-width: 0;
    ${singleLine}
  }

  .blank {
    display: var(--_icon-column, none);
  }

  u {
    text-decoration: none;
  }

  /* A device with no mouse most likely has no keyboard either. */
  @media (hover) {
    [part='row']:focus:not(:active) {
      background: var(--u-selection);
    }

    u {
      text-decoration: underline;
    }
  }

  @media (forced-colors: active) {
    [part='row'][aria-disabled] {
      color: GrayText;
    }

    [part='row']:is(:focus, [aria-expanded='true']) {
      outline: ${dp(2)} solid Highlight;
      outline-offset: ${dp(-2)};
    }
  }
`;
