import type { Declaration } from './css-text.js';

export const densities = ['compact', 'normal', 'touch', 'auto'] as const;
export type Density = (typeof densities)[number];

/** Each of the first two is 0 or 1, so that a length can be worked out where it is used. */
export function densityDeclarations(density: Exclude<Density, 'auto'>): Declaration[] {
  return [
    ['--_u-compact', density === 'compact' ? '1' : '0'],
    ['--_u-touch', density === 'touch' ? '1' : '0'],
    ['--_u-button-flow', density === 'compact' ? 'wrap' : 'column'],
  ];
}
