import { css, type CSSResult } from 'lit';

/** For an element that is one thin drawing in an `<svg>`. */
export const glyphStyles: CSSResult = css`
  :host {
    display: inline-block;
    flex: none;
    aspect-ratio: 1;
    vertical-align: middle;
    /* A size that gives way, on both axes, when the page sets either one. */
    contain: size;
    contain-intrinsic-size: calc(2 * var(--u-gu));
    width: fit-content;
    height: fit-content;
  }

  svg {
    display: block;
    width: 100%;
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
