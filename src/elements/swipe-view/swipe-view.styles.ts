import { css, type CSSResult } from 'lit';
import { noScrollbar } from '../../styles/no-scrollbar.styles.js';
import { dp, focusRing, gu } from '../../styles/shared.styles.js';

export const styles: CSSResult = css`
  :host {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }

  [part='scroller'] {
    position: relative;
    overflow: auto;
    overflow-anchor: none;
    outline: none;
  }

  ${noScrollbar('[part=scroller]')}

  [part='scroller'] > div {
    height: 100%;
  }

  .pages {
    display: grid;
    grid-template-rows: minmax(0, 1fr);
    grid-auto-columns: 100%;
    grid-auto-flow: column;
    height: 100%;
  }

  /* With no height from the page, it would grow to show every page at once. */
  .vertical {
    contain: size;
    contain-intrinsic-height: ${gu(20)};
  }

  .vertical .pages {
    grid-template: none / 100%;
    grid-auto-rows: 100%;
    grid-auto-flow: row;
  }

  /* What spilled from a page would show on the next, and lengthen the scroll. */
  ::slotted(*) {
    box-sizing: border-box;
    min-width: 0;
    min-height: 0;
    contain: paint;
  }

  ::slotted(:is(div, section, article, form)) {
    overflow: auto;
  }

  ::slotted(:is(img, video)) {
    width: 100%;
    height: 100%;
    object-fit: contain;
  }

  /* The pages would paint over the scroller's own outline. */
  .ring {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }

  :focus-visible + .ring {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }
`;
