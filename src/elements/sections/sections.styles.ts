import { css, type CSSResult } from 'lit';
import { currentTabColor } from '../../navigation/strip.styles.js';
import { controlHeight, dp, focusRing, gu, hoverTint } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    height: ${controlHeight};
  }

  [role='tablist'] {
    padding-inline: ${gu(2)};
  }

  [role='tab'] {
    position: relative;
    box-sizing: border-box;
    display: flex;
    flex: none;
    align-items: center;
    justify-content: center;
    min-width: ${controlHeight};
    padding-inline: ${gu(2)};
    white-space: nowrap;
    cursor: pointer;
  }

  [role='tab']::before,
  [role='tab']::after {
    content: '';
    position: absolute;
    inset: auto 0 0;
    border-block-end: ${dp(2)} solid var(--u-base);
  }

  [role='tab']::after {
    border-color: currentColor;
    opacity: 0;
    transition: opacity var(--u-duration-fast) var(--u-easing);
  }

  [aria-selected='true'] {
    color: ${currentTabColor};
  }

  [aria-selected='true']::after {
    opacity: 1;
  }

  [role='tab']:not([aria-disabled], :active):hover {
    ${hoverTint}
  }

  [role='tab']:not([aria-disabled]):active {
    background: var(--u-highlighted-background);
  }

  [role='tab']:focus-visible {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

  [aria-disabled] {
    color: var(--u-disabled-background-secondary-text);
    cursor: default;
  }

  /* Hiding the slot itself would turn off the shortcuts of its actions. */
  ::slotted(*) {
    display: none;
  }

  @media (forced-colors: active) {
    [role='tab']::after {
      border-block-end: ${dp(4)} solid Highlight;
    }

    [aria-disabled] {
      color: GrayText;
    }
  }
`;
