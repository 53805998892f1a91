import { clamp } from '../util/range.js';

/** Gives the value at some progress, which an easing may take outside 0–1. */
export type Blend = (share: number) => number | string;

const numbers = /-?\d*\.?\d+(?:e[-+]?\d+)?/g;

const between = (from: number, to: number, share: number): number => from + (to - from) * share;

/** Interpolates between two numbers, or between two strings if `blendText` can. */
export function blend(from: unknown, to: unknown, blendText?: typeof blendCss): Blend | undefined {
  if (from === to) return undefined;
  if (typeof from === 'number' && typeof to === 'number') {
    return Number.isFinite(to - from) ? (share): number => between(from, to, share) : undefined;
  }
  return typeof from === 'string' && typeof to === 'string' ? blendText?.(from, to) : undefined;
}

/** The browser interpolates these, because blending the numbers of two matrices distorts a rotation. */
export function blendTransforms(target: Element, from: string, to: string): Blend {
  return (share) => {
    const timing = { duration: 1, fill: 'both', easing: `linear(${share}, ${share})` } as const;
    const animation = target.animate({ transform: [from, to] }, timing);
    const { transform } = getComputedStyle(target);
    animation.cancel();
    return transform;
  };
}

/** Interpolates between two colours, or CSS values that differ only in their numbers. */
export function blendCss(from: string, to: string): Blend | undefined {
  if (CSS.supports('color', from) && CSS.supports('color', to)) {
    return (share) => `color-mix(in srgb, ${from}, ${to} ${clamp(share, 0, 1) * 100}%)`;
  }
  if (from.replace(numbers, '0') !== to.replace(numbers, '0') || to.includes('url(')) {
    return undefined;
  }
  return (share) => {
    const starts = [...(from.match(numbers) ?? [])];
    return to.replace(numbers, (end) => `${between(Number(starts.shift()), Number(end), share)}`);
  };
}
