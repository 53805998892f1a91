import { css, type CSSResult } from 'lit';
import { byDensity, dp, focusRing, gu, hoverTint, pressTint } from '../../styles/shared.styles.js';

export const rowHeight: CSSResult = byDensity(4.5, 5, 6);

/** For the page's own links. Its rules for links, and its CSS reset, must not outrank these. */
export const linkStyles: CSSResult = css`
  ::slotted(a:not([hidden])) {
    --_u-badge-start: auto;
    box-sizing: border-box;
    display: flex;
    align-items: center;
    gap: ${gu(1.5)};
    min-height: ${rowHeight};
    padding: ${gu(0.5)} ${gu(1.5)} !important;
    border-radius: var(--u-radius-small);
    color: inherit !important;
    text-decoration: none !important;
    overflow-wrap: anywhere;
    -webkit-tap-highlight-color: transparent;
  }

  ::slotted(a[aria-current]:not([aria-current='false'])) {
    background-color: var(--u-selection);
    color: var(--u-selection-text) !important;
    font-weight: 500;
  }

  ::slotted(a[href]:hover) {
    ${hoverTint}
  }

  ::slotted(a[href]:active) {
    ${pressTint}
  }

  ::slotted(a:focus-visible) {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

  ::slotted(hr) {
    margin: ${gu(1)} ${gu(1.5)} !important;
    border: none !important;
    border-block-start: ${dp(1)} solid var(--u-base) !important;
  }

  @media (forced-colors: active) {
    ::slotted(a[aria-current]:not([aria-current='false'])) {
      border-inline-start: ${gu(0.5)} solid Highlight !important;
    }
  }
`;
