import { css, type CSSResult } from 'lit';
import {
  bodyFont,
  byDensity,
  dp,
  focusRing,
  gu,
  hoverTint,
  pressTint,
  singleLine,
  smallPrint,
} from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    display: flow-root;
    /* A page's CSS reset would take away a border. */
    box-shadow: inset 0 ${dp(1)} var(--u-base);
    color: var(--u-background-text);
    cursor: default;
    ${bodyFont}
  }

  :host([data-filtered]) {
    display: none;
  }

  :host([disabled]),
  :host([aria-disabled]) {
    color: var(--u-disabled-background-text);
  }

  [part='row'] {
    box-sizing: border-box;
    display: flex;
    align-items: center;
    gap: ${gu(1)};
    min-height: ${byDensity(4, 5, 5.5)};
    margin-top: ${dp(1)};
    padding: ${gu(0.5)} ${gu(2)};
  }

  u-icon {
    width: ${gu(2)};
  }

  .lines {
    flex: 1;
    min-width: 0;
  }

  [part='label'],
  [part='subtitle'] {
    ${singleLine}
  }

  [part='subtitle'] {
    ${smallPrint}
  }

  /* Two sides of a box, turned. */
  .tick {
    flex: none;
    width: ${gu(0.625)};
    height: ${gu(1.375)};
    margin: 0 ${gu(0.5)} ${gu(0.5)};
    border: solid;
    border-width: 0 ${dp(1)} ${dp(1)} 0;
    rotate: 45deg;
    visibility: hidden;
  }

  :host([aria-selected='true']) .tick {
    visibility: inherit;
  }

  :host([aria-selected='true']) [part='row'] {
    background: var(--u-highlighted-background);
  }

  :host([data-active]:not([aria-selected='true'])) [part='row'] {
    background: var(--u-selection);
  }

  :host(:hover:not([disabled], [aria-disabled])) [part='row'] {
    ${hoverTint}
  }

  :host(:active:not([disabled], [aria-disabled])) [part='row'] {
    ${pressTint}
  }

  /* The list lets this ring show once the keyboard is in use. */
  :host([data-active]) [part='row'] {
    ${focusRing}
    outline-style: var(--_active-ring, none);
    outline-offset: ${dp(-2)};
  }
`;
