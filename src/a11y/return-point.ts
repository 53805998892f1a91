import { lineage } from '../dom/flat-tree.js';
import { sharedState } from '../util/shared-state.js';
import { focusFirst } from './tab-stops.js';

/** Moves the focus, and says whether it did. */
export type Refocus = () => boolean;

/** A place that the focus may come back to. */
export interface ReturnPoint {
  readonly element: HTMLElement;
  readonly focus: Refocus;
}

/**
 * Elements that reuse or remove what is inside them, as a list does its rows. Each is given a
 * descendant and the plain way back to it, and gives a way that holds after such a change.
 */
export const recyclers: WeakMap<Element, (descendant: Element, plain: Refocus) => Refocus> =
  sharedState('recyclers', new WeakMap());

export function returnPointAt(element: HTMLElement): ReturnPoint {
  let focus: Refocus = () => focusFirst([element], { preventScroll: true });
  for (const around of lineage(element)) focus = recyclers.get(around)?.(element, focus) ?? focus;
  return { element, focus };
}
