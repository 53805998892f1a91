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

/** A length in grid units for each density. */
export function byDensity(compact: number, normal: number, touch: number): CSSResult {
  return css`calc((${normal} + ${compact - normal} * var(--_u-compact) + ${touch - normal} * var(--_u-touch)) * var(--u-gu))`;
}

/** The height of a button or a field. */
export const controlHeight: CSSResult = byDensity(4, 4, 5.5);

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

/** Tints whatever colour a thing has. */
export const hoverTint: CSSResult = css`
  background-image: var(--_u-no-hover, linear-gradient(var(--u-hover) 0 0));
`;

/** For what has no pressed colour of its own. */
export const pressTint: CSSResult = css`
  background-image: linear-gradient(var(--u-hover) 0 0), linear-gradient(var(--u-hover) 0 0);
`;

/** The light weight is faint at this size. */
export const smallPrint: CSSResult = css`
  ${fontSize('small')}
  font-weight: max(400, var(--u-font-weight));
`;

export const focusRing: CSSResult = css`
  outline: ${dp(2)} solid var(--u-focus);
  outline-offset: ${dp(2)};
`;

/** For what shows a value or a state by its background, which a printer otherwise leaves out. */
export const printedInColor: CSSResult = css`
  -webkit-print-color-adjust: exact;
  print-color-adjust: exact;
`;
