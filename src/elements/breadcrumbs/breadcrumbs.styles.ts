import { css, type CSSResult } from 'lit';
import { bareButtonStyles } from '../../styles/bare-button.styles.js';
import {
  bodyFont,
  byDensity,
  controlHeight,
  dp,
  focusRing,
  gu,
  hoverTint,
  pressTint,
} from '../../styles/shared.styles.js';

const breadcrumbs = css`
  :host {
    display: block;
    /* Its width must not follow what is folded, or it would never unfold again. */
    contain: inline-size;
    width: 100%;
    min-width: 0;
    color: var(--u-background-secondary-text);
    ${bodyFont}
  }

  nav,
  ol,
  li {
    display: flex;
    align-items: center;
  }

  nav {
    position: relative;
    min-height: ${controlHeight};
    overflow: clip;
    white-space: nowrap;
  }

  ol {
    flex: 1 1 0;
    min-width: 0;
    margin: 0;
    padding: 0;
  }

  /* Until it has seen its children, as on a server, they all stand after the list. */
  ol:not(:has([part='item'])) {
    flex: none;
  }

  li {
    flex: none;
  }

  li:not([aria-current])::after {
    content: '';
    flex: none;
    width: ${dp(5)};
    height: ${dp(5)};
    margin-inline: ${dp(1)} ${dp(4)};
    border-block-start: ${dp(1)} solid;
    border-inline-end: ${dp(1)} solid;
    rotate: 45deg;
  }

  li:dir(rtl)::after {
    rotate: -45deg;
  }

  li[aria-current] {
    flex: 0 1 auto;
    min-width: 0;
    color: var(--u-background-text);
    font-weight: max(400, var(--u-font-weight));
  }

  .folded {
    position: absolute;
    visibility: hidden;
  }

  .unfolded {
    flex-wrap: wrap;
  }

  .unfolded li {
    max-width: 100%;
  }

  /* A page's rules for links, and its CSS reset, would otherwise outrank these. */
  ::slotted(*) {
    box-sizing: border-box;
    min-width: ${byDensity(0, 0, 5.5)};
    padding-inline: ${gu(1)} !important;
    overflow: hidden;
    border-radius: var(--u-radius-small);
    color: inherit !important;
    line-height: ${controlHeight};
    text-decoration: none !important;
    text-overflow: ellipsis;
  }

  ::slotted([href]:hover) {
    ${hoverTint}
  }

  ::slotted([href]:active) {
    ${pressTint}
  }

  ::slotted(:focus-visible) {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

  button {
    width: ${controlHeight};
    height: ${controlHeight};
  }

  .dots {
    stroke-width: 2.5;
  }
`;

export const styles: CSSResult[] = [bareButtonStyles, breadcrumbs];
