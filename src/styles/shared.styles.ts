import { css, unsafeCSS, type CSSResult } from 'lit';
import type { TextSize } from '../tokens/sizes.js';

/** What every element has, whatever its own styles say. */
export const baseStyles: CSSResult = css`
  :host {
    box-sizing: border-box;
  }

  :host([hidden]:not([hidden='until-found'])) {
    display: none !important;
  }

  /* A server-rendered element needs none of the stand-in text that suru.css draws. */
  :host(:not(:defined))::before,
  :host(:not(:defined))::after {
    content: none !important;
  }
`;

/** A length in grid units. */
export function gu(count: number): CSSResult {
  return css`calc(${count} * var(--u-gu))`;
}

/** A length in density-independent pixels. */
export function dp(count: number): CSSResult {
  return css`calc(${count} * var(--u-dp))`;
}

/** The colour of a shadow of some strength. */
export function shadow(percent: number): CSSResult {
  return css`color-mix(in srgb, var(--u-shadow) ${percent}%, transparent)`;
}

export function fontSize(size: TextSize): CSSResult {
  return css`
    font-size: var(--u-font-size-${unsafeCSS(size)});
    line-height: var(--u-line-height-${unsafeCSS(size)});
  `;
}

export const bodyFont: CSSResult = css`
  font-family: var(--u-font-family);
  font-weight: var(--u-font-weight);
  ${fontSize('medium')}
`;

/** One line that ends in an ellipsis. Accents and descenders may still rise out of it. */
export const singleLine: CSSResult = css`
  overflow-x: clip;
  white-space: nowrap;
  text-overflow: ellipsis;
`;

/** Wraps between words, and ends in an ellipsis after this many lines. */
export function clampedLines(count: number): CSSResult {
  return css`
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: ${count};
    overflow: hidden;
    overflow-wrap: anywhere;
    white-space: normal;
  `;
}

export const focusRing: CSSResult = css`
  outline: ${dp(2)} solid var(--u-focus);
  outline-offset: ${dp(2)};
`;
