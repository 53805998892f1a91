import type { StyleSurface } from '../core/style.js';

/** Where a named style's template draws in an overlay. */
export const panelSurface: StyleSurface = { box: '[part~=panel]', cleared: '[part~=panel]' };
