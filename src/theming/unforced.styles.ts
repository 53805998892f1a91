import { css, type CSSResult } from 'lit';

/** Rules that give way under forced colours, where each element draws outlines of its own. */
export function unforced(rules: CSSResult): CSSResult {
  return css`
    @media not (forced-colors: active) {
      ${rules}
    }
  `;
}
