import type { ScrollPhysicsController } from './scroll-physics-controller.js';

/** The controller behind each scroller, kept apart so that a scrollbar need not import it. */
export const physicsByHost = new WeakMap<Element, ScrollPhysicsController>();
