import { css, type CSSResult } from 'lit';

/** Turns rules off under forced colours, where each element draws outlines of its own. */
export function unlessForcedColors(rules: CSSResult): CSSResult {
  return css`
    @media not (forced-colors: active) {
      ${rules}
    }
  `;
}
