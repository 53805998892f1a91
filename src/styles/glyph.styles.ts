import { css, type CSSResult } from 'lit';

/** For an element that is one thin drawing in an `<svg>`. */
export const glyphStyles: CSSResult = css`
  :host {
    display: inline-block;
    flex: none;
    aspect-ratio: 1;
    vertical-align: middle;
    /* The drawing's usual size gives way, on both axes, when the page sets either one. */
    min-width: 0;
    min-height: 0;
    width: fit-content;
    height: fit-content;
  }

  svg {
    display: block;
    width: calc(2 * var(--u-gu));
    min-width: 100%;
    max-width: 100%;
    height: 100%;
    overflow: visible;
  }

  .stroked {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.25;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .mirrored:dir(rtl) {
    scale: -1 1;
  }
`;
