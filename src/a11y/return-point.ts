import { isElement, lineage } from '../dom/flat-tree.js';
import { sharedState } from '../util/shared-state.js';
import { focusedElement, focusFirst } from './tab-stops.js';

/** Moves the focus, and says whether it did. */
export type Refocus = () => boolean;

/** A place that the focus may come back to. */
export interface ReturnPoint {
  readonly element: HTMLElement;
  readonly focus: Refocus;
}

/**
 * Elements that reuse or remove their descendants, as a list does its rows. Each registers a
 * function that is given a descendant and the default way to refocus it, and gives a way that
 * still works once that descendant has been recycled.
 */
export const recyclers: WeakMap<Element, (descendant: Element, plain: Refocus) => Refocus> =
  sharedState('recyclers', new WeakMap());

export function returnPointAt(element: HTMLElement): ReturnPoint {
  let focus: Refocus = () => focusFirst([element], { preventScroll: true });
  for (const around of lineage(element)) focus = recyclers.get(around)?.(element, focus) ?? focus;
  return { element, focus };
}

/** Where an overlay is being opened from. Safari does not focus a button that is clicked. */
export function likelyOpener(page: Document): HTMLElement | undefined {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- show() is not given the event
  const target = page.defaultView?.event?.target;
  return focusedElement(page) ?? (isElement(target) && target !== page.body ? target : undefined);
}
