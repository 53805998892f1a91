// Reads, drives and watches a scrollbar's target: one of our scrollers, or any element that
// overflows. Its physics are looked up each time, since the element may be upgraded later.
import { ResizeWatcher } from '../../dom/resize-watcher.js';
import { totalLength, visibleSpan, type Span } from '../../scroll/extent.js';
import { readAxis, writeAxis } from '../../scroll/native-scroller.js';
import { physicsByHost } from '../../scroll/registry.js';
import type { AxisName } from '../../util/point.js';

/** For a wheel that counts in lines. */
const lineHeight = 17;

/** A sidebar that grows moves the target. The limit keeps a long page cheap. */
const watchedNeighbours = 12;

export const hoverEvents = ['pointerenter', 'pointermove', 'pointerleave'] as const;

export interface Margins {
  readonly top: number;
  readonly bottom: number;
}

export function scrollerOf(element: HTMLElement): HTMLElement {
  return physicsByHost.get(element)?.scroller ?? element;
}

export function marginsOf(element: HTMLElement): Margins {
  const { topMargin = 0, bottomMargin = 0 } = physicsByHost.get(element)?.settings ?? {};
  return { top: topMargin, bottom: bottomMargin };
}

export function isMoving(element: HTMLElement, name: AxisName): boolean {
  return physicsByHost.get(element)?.lastKnown(name).moving ?? false;
}

/** Brings one of our scrollers up to date; a plain element always is. */
export function syncTarget(element: HTMLElement): void {
  physicsByHost.get(element)?.sync();
}

export function spanOf(element: HTMLElement, name: AxisName): Span {
  const state = physicsByHost.get(element)?.lastKnown(name);
  if (state) return visibleSpan(state.extent, state.position);
  const { offset, range, view } = readAxis(element, name);
  return visibleSpan({ min: 0, max: range, view, content: range + view }, offset);
}

/** Says whether there was anywhere to go. */
export function scrollByWheel(
  element: HTMLElement,
  { deltaX, deltaY, deltaMode }: WheelEvent,
): boolean {
  const scroller = scrollerOf(element);
  const { scrollLeft, scrollTop } = scroller;
  const pixels = [1, lineHeight, scroller.clientHeight][deltaMode] ?? 1;
  scroller.scrollBy({ left: deltaX * pixels, top: deltaY * pixels, behavior: 'instant' });
  return scroller.scrollLeft !== scrollLeft || scroller.scrollTop !== scrollTop;
}

/** `position` is a share of the content's length. */
export function scrollToPosition(element: HTMLElement, name: AxisName, position: number): void {
  const physics = physicsByHost.get(element);
  if (physics) {
    const { extent } = physics.axis(name);
    // Rounding errors must not leave the content a hair out of bounds, or short of its end.
    physics.jumpTo(name, Number((extent.min + position * totalLength(extent)).toFixed(4)));
  } else {
    const { range, view } = readAxis(element, name);
    writeAxis(element, name, position * (range + view), range);
  }
}

export interface TargetListener {
  /** The position, or the size of the content, may have changed. */
  readonly onView: () => void;
  /** One of our scrollers may have moved, and has not yet synced. */
  readonly onNativeScroll: () => void;
  /** The target's box may have moved or changed size. */
  readonly onBox: () => void;
  readonly onHover: (event: PointerEvent) => void;
}

/** Tells a scrollbar of changes to its target, until the signal. */
export function watchTarget(
  bar: Element,
  element: HTMLElement,
  listener: TargetListener,
  signal: AbortSignal,
): void {
  const { onView, onNativeScroll, onBox, onHover } = listener;
  const options = { signal, passive: true };
  const onChange = (): void => (physicsByHost.has(element) ? onNativeScroll() : onView());
  for (const type of ['scroll', 'input']) element.addEventListener(type, onChange, options);
  for (const type of ['u-view-changed', 'u-movement-started', 'u-movement-ended']) {
    element.addEventListener(type, onView, options);
  }
  element.addEventListener('pointerenter', onBox, options);
  for (const type of hoverEvents) element.addEventListener(type, onHover, options);

  const sizes = new ResizeWatcher(onBox);
  signal.addEventListener('abort', () => sizes.watch());
  const isBuiltIn = (bar.getRootNode() as Partial<ShadowRoot>).host === element;
  if (isBuiltIn) {
    sizes.watch([element]);
    return;
  }

  // A bar that stands beside its target must also follow it around the page.
  element.ownerDocument.defaultView?.addEventListener('resize', onBox, options);
  const onAnyScroll = ({ target: scrolled }: Event): void => {
    if (scrolled !== element && (scrolled as Node).contains(element)) onBox();
  };
  element.getRootNode().addEventListener('scroll', onAnyScroll, { ...options, capture: true });

  const watchSizes = (): void => {
    const parents = [element.parentElement, bar.parentElement].filter((parent) => parent !== null);
    const neighbours = [...(element.parentElement?.children ?? [])]
      .filter((child) => child !== bar)
      .slice(0, watchedNeighbours);
    sizes.watch([
      element,
      ...parents,
      ...neighbours,
      ...(physicsByHost.has(element) ? [] : element.children),
    ]);
  };
  watchSizes();
  const content = new MutationObserver((records) => {
    if (records.some((record) => record.target === element)) watchSizes();
    onBox();
  });
  content.observe(element, { childList: true, characterData: true, subtree: true });
  signal.addEventListener('abort', () => content.disconnect());
}
