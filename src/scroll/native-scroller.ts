import { flatParent } from '../dom/flat-tree.js';
import type { Point, AxisName } from '../util/point.js';
import { clamp } from '../util/range.js';

/** A native scroller along one axis. `offset` counts from the top or left in either direction. */
export interface NativeAxis {
  readonly offset: number;
  readonly range: number;
  readonly view: number;
}

export interface AxisReading extends NativeAxis {
  /** How much of `offset`, in all, came from keeping the content still as its sizes changed. */
  readonly slip?: number;
}

/** Replaces one axis of a native scroller, for content such as a virtual list that is not all laid out. */
export interface VirtualAxis {
  readonly name: AxisName;
  read(): AxisReading;
  write(offset: number): void;
}

/** Whether a scroller counts down from its right or bottom end, with negative offsets. */
export function startsAtEnd(element: Element, name: AxisName): boolean {
  const { direction, display, flexDirection } = getComputedStyle(element);
  const reversed =
    display.endsWith('flex') && flexDirection === (name === 'x' ? 'row-reverse' : 'column-reverse');
  return reversed !== (name === 'x' && direction === 'rtl');
}

function originOf(element: Element, name: AxisName, range: number): number {
  return range > 0 && startsAtEnd(element, name) ? range : 0;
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

export function scrollAtOnce(element: Element, to: ScrollToOptions): void {
  // A flickable's own scrollTo() stops its flick.
  const scrollTo = Reflect.get(Element.prototype, 'scrollTo');
  Reflect.apply(scrollTo, element, [{ ...to, behavior: 'instant' }]);
}

export function writeAxis(element: Element, name: AxisName, offset: number, range: number): void {
  scrollAtOnce(element, {
    [name === 'x' ? 'left' : 'top']: offset - originOf(element, name, range),
  });
}

function overflowOf(element: Element, name: AxisName): string {
  return getComputedStyle(element).getPropertyValue(`overflow-${name}`);
}

export function isScrollable(element: Element, name: AxisName): boolean {
  const { scrollingElement, documentElement, body } = element.ownerDocument;
  if (element !== scrollingElement) return /auto|scroll/.test(overflowOf(element, name));
  // The window takes the overflow of the root, or else of the body.
  const root = overflowOf(documentElement, name);
  return !/hidden|clip/.test(root === 'visible' ? overflowOf(body, name) : root);
}

/** Whether the user could scroll an element further in the direction of `sign`. */
export function canScroll(element: Element, name: AxisName, sign: number): boolean {
  if (!isScrollable(element, name)) return false;
  const { offset, range } = readAxis(element, name);
  return sign < 0 ? offset > 0 : offset < range;
}

/** Whether the page lets scrolling pass out of an element. */
export function passesScrollOn(element: Element, name: AxisName): boolean {
  const style = getComputedStyle(element);
  return (
    style.position !== 'fixed' && style.getPropertyValue(`overscroll-behavior-${name}`) === 'auto'
  );
}

/** The nearest ancestor that the user could scroll further in the direction of `sign`. */
export function scrollerAround(
  element: Element,
  name: AxisName,
  sign: number,
): Element | undefined {
  for (let node = flatParent(element); node; node = flatParent(node)) {
    if (canScroll(node, name, sign)) return node;
    if (!passesScrollOn(node, name)) break;
  }
  return undefined;
}

/** In pixels, for a wheel that counts in lines or pages. */
const wheelStep = 40;

/** How far a turn of the wheel asks to go. Not every browser turns it sideways for Shift. */
export function wheelDistance(event: WheelEvent): Point {
  const scale = event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : wheelStep;
  const [x, y] = [event.deltaX * scale, event.deltaY * scale];
  return event.shiftKey && x === 0 ? { x: y, y: 0 } : { x, y };
}
