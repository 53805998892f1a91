import { clamp } from '../../core/clamp.js';

/** Gives the value at a share of the way, which an easing may take outside 0–1. */
export type Blend = (share: number) => number | string;

const numbers = /-?\d*\.?\d+(?:e[-+]?\d+)?/g;

const between = (from: number, to: number, share: number): number => from + (to - from) * share;

/** The way between two numbers, colours, or CSS values that differ only in their numbers. */
export function blend(from: unknown, to: unknown, isCss: boolean): Blend | undefined {
  if (from === to) return undefined;
  if (typeof from === 'number' && typeof to === 'number') {
    return Number.isFinite(to - from) ? (share): number => between(from, to, share) : undefined;
  }
  if (!isCss || typeof from !== 'string' || typeof to !== 'string') return undefined;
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
