import { lineage } from '../dom/flat-tree.js';
import { sharedState } from '../util/shared-state.js';

/** Where a page is on its stack. */
export interface Place {
  readonly stack: HTMLElement;
  readonly isRoot: boolean;
  /** Unset where the page covers no other. */
  readonly goBack?: () => void;
}

/** Kept apart from the elements, so that a header needs no stack, and either may be defined first. */
export const places = sharedState('page-places', {
  byPage: new WeakMap<Element, Place>(),
  /** Each is told of the pages whose place has changed. */
  listeners: new Set<(pages?: readonly Element[]) => void>(),
});

export interface WayBack {
  readonly kind: 'back' | 'down';
  readonly go: () => void;
}

/** How to leave the page that an element is in. From a stack's root, that is the way out of what holds the stack. */
export function wayBackFrom(element: Element): WayBack | undefined {
  for (const node of lineage(element)) {
    if (node.localName === 'u-bottom-edge') {
      return { kind: 'down', go: (): void => (node as { close?: () => void }).close?.() };
    }
    if (node.matches('dialog, u-dialog, u-drawer, u-popover')) break;
    const place = places.byPage.get(node);
    if (place && !place.isRoot) return place.goBack && { kind: 'back', go: place.goBack };
  }
  return undefined;
}
