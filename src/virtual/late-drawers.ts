import { sharedState } from '../util/shared-state.js';

/** A framework that fills a host's boxes a moment after they are drawn, but before the paint. */
export interface LateDrawer {
  /** Whether some box does not show its item yet. */
  readonly isBehind: boolean;
  /** A box has left the window. Whatever is next drawn into it is another item. */
  onLeave(box: HTMLElement): void;
  /** The host has its boxes. `resume` lays them out again, for when they have been filled. */
  onShow(resume: () => void): void;
}

/** By host. Kept apart from both, so that a page with no framework carries none of its code. */
export const lateDrawers: WeakMap<Element, LateDrawer> = sharedState('late-drawers', new WeakMap());

export function awaitsDrawing(host: Element): boolean {
  return !!lateDrawers.get(host)?.isBehind;
}
