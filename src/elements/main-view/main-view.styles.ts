import { css, type CSSResult } from 'lit';
import { printLimit } from '../../styles/print.styles.js';
import { bodyFont } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    display: flex;
    flex-direction: column;
    position: relative;
    isolation: isolate;
    height: 100dvh;
    background: var(--u-background);
    color: var(--u-background-text);
    ${bodyFont}
  }

  [part='background'] {
    position: absolute;
    inset: 0;
    z-index: -1;
    overflow: clip;
  }

  [part='background'].filled ::slotted(:is(img, video, canvas)) {
    object-fit: cover;
  }

  /* A margin, so that a child which is positioned over the frame keeps clear as well. */
  .frame {
    --_covered-top: 0px;
    --_covered-bottom: 0px;
    flex: 1;
    display: flex;
    flex-direction: column;
    position: relative;
    min-height: 0;
    margin: calc(env(safe-area-inset-top) + var(--_covered-top)) env(safe-area-inset-right)
      max(env(safe-area-inset-bottom), var(--_covered-bottom)) env(safe-area-inset-left);
  }

  [part='content'] {
    flex: 1;
    grid-template-columns: auto minmax(0, 1fr) auto;
  }

  [part='content'] ::slotted(*) {
    grid-column: 2;
  }

  [part='content'] ::slotted(:is(u-drawer[inline], u-side-nav)) {
    grid-area: 1 / 1;
  }

  [part='content'] ::slotted(u-drawer[inline][edge='trailing']) {
    grid-area: 1 / 3;
  }

  /* Paper cannot scroll. */
  @media print {
    :host {
      ${printLimit}
      height: auto;
    }
  }
`;

/** For the document: without suru.css, the body has a margin that would push the view off the window. */
export const pageRule = '@layer suru{:where(body:has(>u-main-view,>*>u-main-view)){margin:0}}';
