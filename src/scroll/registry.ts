// How other elements find a scroller's controller. They import this and not the controller, so
// that a scrollbar or a header does not load the physics.
import type { AxisName } from '../util/point.js';
import type { Extent } from './extent.js';
import type { Activity } from './scroll-model.js';
import type { Adjustment, ScrollSettings } from './settings.js';

/** The state of one axis. */
export interface AxisState extends Record<Activity, boolean> {
  readonly position: number;
  /** In pixels per second, positive while the position grows. */
  readonly velocity: number;
  readonly extent: Extent;
  /** How much of the position, in all, came from keeping the content still as it changed. */
  readonly slip: number;
}

/** The members of `ScrollPhysicsController` that an element attached to a scroller may use. */
export interface ScrollPhysics {
  readonly scroller: HTMLElement | undefined;
  readonly settings: Readonly<ScrollSettings>;
  axis(name: AxisName): AxisState;
  lastKnown(name: AxisName): AxisState;
  jumpTo(name: AxisName, position: number): void;
  returnToBounds(): void;
  adjust(adjustment: Adjustment): () => void;
  sync(): void;
}

export const physicsByHost = new WeakMap<Element, ScrollPhysics>();

/** One of our scrollers that has rendered. */
export interface ScrollTarget {
  /** The element that fires the flickable's events. */
  readonly host: HTMLElement;
  /** The element that scrolls, which is usually the same. */
  readonly scroller: HTMLElement;
  readonly physics: ScrollPhysics;
}

/** Tells a scroller's host that its `scroll-padding` has changed, which nothing else reports. */
export const insetChanged = 'u-inset-changed';

/** How far the content is pulled past its top. It is negative while the content is scrolled down. */
export function topOverscroll({ physics }: ScrollTarget): number {
  const { position, extent } = physics.lastKnown('y');
  return extent.min - position;
}
