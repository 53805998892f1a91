import { sharedState } from '../../util/shared-state.js';

/**
 * For an open overlay whose opener is in another theme, the element that sets that theme. It has
 * its own file so that overlays can use it without loading the styler.
 */
export const lenders = sharedState('theme-lenders', new WeakMap<Element, Element>());
