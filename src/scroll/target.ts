import { physicsByHost } from './registry.js';
import type { ScrollPhysicsController } from './scroll-physics-controller.js';

/** One of our scrollers that has rendered. */
export interface Target {
  /** The element that fires the flickable's events. */
  readonly host: HTMLElement;
  /** The element that scrolls, which is usually the same. */
  readonly scroller: HTMLElement;
  readonly physics: ScrollPhysicsController;
}

/** Tells a scroller's host that its `scroll-padding` has changed, which nothing else reports. */
export const insetChanged = 'u-inset-changed';

export function targetAt(host: HTMLElement): Target | undefined {
  const physics = physicsByHost.get(host);
  return physics?.scroller && { host, scroller: physics.scroller, physics };
}

/** How far the content is past its top, which is negative while it is scrolled down. */
export function stretchOf({ physics }: Target): number {
  const { position, extent } = physics.lastKnown('y');
  return extent.min - position;
}
