// Boxes as they are laid out, before any transform.
import { lineage } from '../../../dom/flat-tree.js';
import type { Point } from '../../../util/point.js';
import type { Size } from '../geometry.js';

/** The size of an element with its border, in fractions of a pixel where the browser tells them. */
export function sizeOf(element: Element): Size {
  if (!element.checkVisibility()) return { width: 0, height: 0 };
  const style = getComputedStyle(element);
  const length = (name: string): number => parseFloat(style.getPropertyValue(name));
  const measure = (side: keyof Size, edges: string[], rounded: number | undefined): number => {
    const exact = (style.boxSizing === 'border-box' ? [] : edges).reduce(
      (sum, edge) => sum + length(`padding-${edge}`) + length(`border-${edge}-width`),
      length(side),
    );
    // An inline box has no computed size, a scrollbar is missing from it, and SVG has no other.
    return Math.abs(exact - (rounded ?? exact)) < 1 ? exact : (rounded ?? 0);
  };
  const { offsetWidth, offsetHeight } = element as Partial<HTMLElement>;
  return {
    width: measure('width', ['left', 'right'], offsetWidth),
    height: measure('height', ['top', 'bottom'], offsetHeight),
  };
}

function pageOffset(element: Element): Point {
  const offset = { x: 0, y: 0 };
  for (let node = element as HTMLElement | null; node;) {
    const parent = node.offsetParent as HTMLElement | null;
    offset.x += node.offsetLeft + (parent?.clientLeft ?? 0);
    offset.y += node.offsetTop + (parent?.clientTop ?? 0);
    node = parent;
  }
  return offset;
}

/** From the outer corner of `box` to that of an element in it. */
export function offsetIn(box: Element, element: Element): Point {
  if (!element.checkVisibility()) return { x: 0, y: 0 };
  const hasOffsets = 'offsetLeft' in element && 'offsetLeft' in box;
  const cornerOf = (node: Element): Point =>
    hasOffsets ? pageOffset(node) : node.getBoundingClientRect();
  const [inner, outer] = [cornerOf(element), cornerOf(box)];
  return { x: inner.x - outer.x, y: inner.y - outer.y };
}

/** The block that an element is drawn in, which may be inside its parent's shadow tree. */
export function boxAround(element: Element): HTMLElement | undefined {
  const isBlock = (node: Element): boolean =>
    node !== element && !/^(contents|inline|)$/.test(getComputedStyle(node).display);
  return lineage(element).find(isBlock) as HTMLElement | undefined;
}

export function isStatic(element: Element): boolean {
  return getComputedStyle(element).position === 'static';
}

/** A plain body stands for the window, as QML's root view does. */
export function isRootView(box: Element): boolean {
  return box === box.ownerDocument.body && isStatic(box);
}

/** The room inside the border and the scrollbars of an element that is not an item. */
export function innerSizeOf(box: HTMLElement): Size {
  if (isRootView(box)) {
    const { clientWidth, clientHeight } = box.ownerDocument.scrollingElement ?? box;
    return { width: clientWidth, height: clientHeight };
  }
  const { width, height } = sizeOf(box);
  return {
    width: width - box.offsetWidth + box.clientWidth,
    height: height - box.offsetHeight + box.clientHeight,
  };
}
