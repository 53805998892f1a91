import { css, type CSSResult } from 'lit';
import { bareButtonStyles } from '../../styles/bare-button.styles.js';
import { withinPrintLimit } from '../../styles/print.styles.js';
import { bodyFont, controlHeight, dp, gu } from '../../styles/shared.styles.js';
import { placeholderColor } from './marks.styles.js';

const frame = css`
  :host {
    color: var(--u-background-text);
    ${bodyFont}
    /* The list keeps its rows still itself, also in browsers that have no scroll anchoring. */
    overflow-anchor: none;
    /*
     * With a touch-action on its rows, Chromium would animate a scroll on the main thread, and
     * report each step only after painting it.
     */
    will-change: scroll-position;
  }

  [data-scrolls-across] {
    min-width: min-content;
  }

  .header,
  .footer,
  .notice {
    display: flow-root;
    flex: none;
  }

  .lines {
    display: flow-root;
    flex: none;
    overflow: clip;
  }

  .window {
    position: relative;
    display: flex;
    flex: none;
    flex-direction: column;
    outline: none;
  }

  :host([disabled]) .window {
    pointer-events: none;
  }
`;

const notice = css`
  [part='empty'] slot::slotted(*) {
    display: block;
    padding: ${gu(4)} ${gu(2)};
    text-align: center;
    color: var(--u-background-secondary-text);
  }

  .waiting {
    height: ${gu(20)};
    min-width: ${gu(10)};
    margin: ${gu(1)} ${gu(2)};
    background: linear-gradient(transparent 35%, ${placeholderColor} 0 65%, transparent 0) 0 0 / 60%
      ${gu(5)} repeat-y;
  }

  .waiting:dir(rtl) {
    background-position-x: right;
  }

  /* A line along the bottom of the view, for a wait that is long enough to notice. */
  .busy {
    position: absolute;
    inset: auto 0 0;
    border-block-end: ${dp(2)} solid var(--u-activity);
    animation: wait 0.5s step-end;
  }

  @keyframes wait {
    from {
      visibility: hidden;
    }
    to {
      visibility: hidden;
    }
  }

  .notice:has([part='failure'], .busy) {
    position: sticky;
    inset: auto 0 0;
    z-index: 4;
  }

  [part='failure'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0 ${gu(2)};
    padding: ${gu(1)} ${gu(2)};
    background: color-mix(in srgb, var(--u-negative) 12%, var(--u-background));
  }

  [part='retry'] {
    min-height: ${controlHeight};
    padding-inline: ${gu(1.5)};
    box-shadow: inset 0 0 0 ${dp(1)} currentColor;
  }
`;

export const styles: CSSResult[] = [bareButtonStyles, frame, notice, withinPrintLimit];
