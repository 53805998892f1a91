import { flatParent } from '../../dom/flat-tree.js';

/**
 * Whether an absolutely positioned child of a scroller stays over it: neither scrolled by it, nor
 * left behind when something around it scrolls. Such a child is half as costly to animate as a
 * sticky one, which makes the browser paint the scroller again.
 */
export function floatsFree(scroller: HTMLElement, child: HTMLElement): boolean {
  const anchor = child.offsetParent;
  if (!anchor || anchor === scroller) return false;
  for (let node = flatParent(scroller); node; node = flatParent(node)) {
    // The body is reported as the anchor even when it is not one.
    if (node === anchor && node.localName !== 'body') return true;
    if (getComputedStyle(node).overflow !== 'visible') return false;
  }
  return true;
}
