import { css, type CSSResult } from 'lit';
import { bodyFont, gu } from '../../styles/shared.styles.js';
import { rowStyles } from './rows.styles.js';

export const styles: CSSResult = css`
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
  .footer {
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

  /* A row fills the view. */
  .bars:has(~ .frame .header[inert]) {
    visibility: hidden;
  }

  .pinned {
    position: sticky;
    top: var(--_inset, 0);
    z-index: 2;
    height: 0;
  }

  [part='empty'] slot::slotted(*) {
    display: block;
    padding: ${gu(4)} ${gu(2)};
    text-align: center;
    color: var(--u-background-secondary-text);
  }

  :host([orientation='horizontal' i]) {
    .frame,
    [part='content'] {
      min-width: max-content;
      height: 100%;
    }

    [data-scrolls-across] {
      height: auto;
      min-height: 100%;
    }

    [part='content'],
    .lines,
    .window {
      display: flex;
      flex-direction: row;
    }

    .pinned {
      display: flex;
      inset-inline-start: var(--_inset, 0);
      width: 0;
      height: auto;
    }
  }

  ${rowStyles}
`;
