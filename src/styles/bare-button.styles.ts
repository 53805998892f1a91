import { css, type CSSResult } from 'lit';
import { drawnGlyphStyles } from './drawn-glyph.styles.js';
import { dp, focusRing, hoverTint, pressTint } from './shared.styles.js';

/** For a native button or summary with no box of its own, and a thin `.glyph` drawn in it. */
export const bareButtonStyles: CSSResult = css`
  button,
  summary {
    box-sizing: border-box;
    display: flex;
    align-items: center;
    margin: 0;
    padding: 0;
    border: none;
    border-radius: var(--u-radius-small);
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    cursor: pointer;
    touch-action: manipulation;
    -webkit-tap-highlight-color: transparent;
    -webkit-user-select: none;
    user-select: none;
  }

  :is(button:enabled, summary:not([aria-disabled])):hover {
    ${hoverTint}
  }

  :is(button:enabled, summary:not([aria-disabled])):active {
    ${pressTint}
  }

  :is(button, summary):focus-visible {
    ${focusRing}
    outline-offset: ${dp(-2)};
  }

  :disabled,
  [aria-disabled] {
    cursor: default;
  }

  ${drawnGlyphStyles}
`;
