// CSS that the opt-in themes share.
import { css, type CSSResult } from 'lit';
import { dp } from '../styles/shared.styles.js';

/** Turns rules off under forced colours, where each element draws outlines of its own. */
export function unlessForcedColors(rules: CSSResult): CSSResult {
  return css`
    @media not (forced-colors: active) {
      ${rules}
    }
  `;
}

/** A toggle drawn as an outline in `edge`, which fills with the accent when it is on. */
export function outlinedToggle(edge: CSSResult): CSSResult {
  return css`
    [part='control'] {
      background: none;
      box-shadow: inset 0 0 0 ${dp(2)} var(--_edge, ${edge});
    }

    [aria-invalid] {
      --_edge: var(--u-negative);
    }

    [part='control']:where([type='checkbox']):is(:checked, :indeterminate) {
      --_edge: transparent;
      background: var(--u-activity);
    }

    [part='control']:where([type='radio']):checked {
      --_edge: var(--u-activity);
      background: none;
    }
  `;
}
