import { css, type CSSResult } from 'lit';
import { gu } from './shared.styles.js';

/** For what `renderGlyph()` gives. */
export const drawnGlyphStyles: CSSResult = css`
  .glyph {
    flex: none;
    width: ${gu(2)};
    height: ${gu(2)};
    margin-inline: auto;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.75;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
`;
