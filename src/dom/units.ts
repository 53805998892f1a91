import { defaultGridUnit, dpToPixels, guToPixels } from '../tokens/sizes.js';

function gridUnitAt(element?: Element): number {
  if (typeof getComputedStyle === 'undefined') return defaultGridUnit;
  const style = getComputedStyle(element?.isConnected ? element : document.documentElement);
  const declared = style.getPropertyValue('--u-gu');
  const pixels = declared.endsWith('px') ? declared : style.getPropertyValue('--_u-gu-pixels');
  return parseFloat(pixels) || defaultGridUnit;
}

/** Converts to whole pixels, by the grid unit at an element or else at the root of the page. */
export const units = {
  /** Grid units, for all sizes and spacing. */
  gu: (value: number, element?: Element): number => guToPixels(value, gridUnitAt(element)),
  /** Density-independent pixels, for lengths under one grid unit. */
  dp: (value: number, element?: Element): number => dpToPixels(value, gridUnitAt(element)),
} as const;
