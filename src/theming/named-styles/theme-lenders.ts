import { sharedState } from '../../util/shared-state.js';

/** The theme that each open surface has taken, if it is not the one that the surface lies in. */
export const lenders = sharedState('theme-lenders', new WeakMap<Element, Element>());
