import { clamp } from '../../core/clamp.js';
import type { AxisName } from './settings.js';

/** A native scroller along one axis. `offset` counts from the top or left in either direction. */
export interface NativeAxis {
  readonly offset: number;
  readonly range: number;
  readonly view: number;
}

/** Where `scrollLeft` starts counting: right-to-left scrollers count down from their right end. */
function originOf(element: Element, name: AxisName, range: number): number {
  return name === 'x' && range > 0 && getComputedStyle(element).direction === 'rtl' ? range : 0;
}

export function readAxis(element: Element, name: AxisName): NativeAxis {
  const [scrolled, total, view] =
    name === 'x'
      ? [element.scrollLeft, element.scrollWidth, element.clientWidth]
      : [element.scrollTop, element.scrollHeight, element.clientHeight];
  const range = Math.max(0, total - view);
  const offset = clamp(originOf(element, name, range) + scrolled, 0, range);
  // The range is rounded, so at some zoom levels the far end is a fraction short of it.
  const farEnd = scrolled < 0 ? 0 : range;
  const isAtFarEnd = scrolled !== 0 && Math.abs(offset - farEnd) < 1;
  return { offset: isAtFarEnd ? farEnd : offset, range, view };
}

export function writeAxis(element: Element, name: AxisName, offset: number, range: number): void {
  const side = name === 'x' ? 'left' : 'top';
  element.scrollTo({ [side]: offset - originOf(element, name, range), behavior: 'instant' });
}

/** The nearest ancestor that the user could scroll further in the direction of `sign`. */
export function scrollerAround(
  element: Element,
  name: AxisName,
  sign: number,
): Element | undefined {
  const page = element.ownerDocument.scrollingElement;
  for (let node = flatParent(element); node; node = flatParent(node)) {
    const overflow = getComputedStyle(node).getPropertyValue(`overflow-${name}`);
    const scrolls = node === page ? overflow !== 'hidden' : /auto|scroll/.test(overflow);
    if (!scrolls) continue;
    const { offset, range } = readAxis(node, name);
    if (sign < 0 ? offset > 0 : offset < range) return node;
  }
  return undefined;
}

export function flatParent(element: Element): Element | undefined {
  const root = element.parentNode as Partial<ShadowRoot> | null;
  return element.assignedSlot ?? element.parentElement ?? root?.host;
}
