import { css, type CSSResult } from 'lit';
import { bareButtonStyles } from '../../styles/bare-button.styles.js';
import { bodyFont, byDensity, dp, gu, smallPrint } from '../../styles/shared.styles.js';

const expander = css`
  :host {
    display: block;
    color: var(--u-background-text);
    ${bodyFont}
  }

  /* A server's markup opens and closes before the script, so suru.css must not hold it still. */
  :host(:not(:defined)) {
    height: auto !important;
    padding: 0 !important;
  }

  details {
    border-block-end: ${dp(1)} solid var(--u-normal-base);
  }

  summary {
    gap: ${gu(2)};
    min-height: calc(${byDensity(4.5, 7, 7)} - ${dp(1)});
    padding: ${gu(1)} ${gu(2)};
    border-radius: 0;
  }

  summary::-webkit-details-marker {
    display: none;
  }

  [aria-disabled] {
    color: var(--u-disabled-background-text);
  }

  [part='icon'] {
    width: ${gu(2.5)};
  }

  .labels {
    display: grid;
    flex: 1;
    gap: ${dp(2)};
    overflow-wrap: anywhere;
  }

  [part='title'] {
    display: block;
  }

  /* A heading there is for screen readers, and should look like any other title. */
  [part='title']::slotted(:is(h1, h2, h3, h4, h5, h6)) {
    margin: 0 !important;
    font: inherit !important;
  }

  summary:not([aria-disabled]) [part='subtitle'] {
    color: var(--u-background-secondary-text);
  }

  [part='subtitle'] {
    ${smallPrint}
  }

  .chevron {
    transition: rotate var(--u-duration-fast) var(--u-easing);
  }

  [open] .chevron {
    rotate: 180deg;
  }

  [part='content'] {
    display: flow-root;
    padding: ${gu(1)} ${gu(2)} ${gu(2)};
    line-height: 1.4;
  }
`;

export const styles: CSSResult[] = [bareButtonStyles, expander];
