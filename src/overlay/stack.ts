import { returnPointAt, type ReturnPoint } from '../a11y/return-point.js';
import { focusedElement } from '../a11y/tab-stops.js';
import { encloses, isElement, lineage } from '../dom/flat-tree.js';
import { suppressClick } from '../gestures/suppress-click.js';
import { sharedState } from '../util/shared-state.js';

export type Dismissal = 'escape' | 'outside';

/**
 * Why something is closing. `choice` is a button or a menu item; `script` is `close()`; `unload`
 * is the browser leaving a main view's page.
 */
export type CloseReason = Dismissal | 'choice' | 'swipe' | 'timeout' | 'script' | 'unload';

/** An overlay that the user can dismiss, while it is open. */
export interface Layer {
  readonly surface: HTMLElement;
  /** A press that dismisses a hint, such as a tooltip, goes on to dismiss the layer below it. */
  readonly isHint: boolean;
  /** Where the focus goes when it closes, best first. */
  readonly returnTo: readonly ReturnPoint[];
  readonly anchor: () => Element | undefined;
  /** Whether a press on these elements is inside it. */
  readonly owns: (path: readonly EventTarget[]) => boolean;
  /** Other libraries' popups, a press on which dismisses nothing. */
  readonly foreignPopups?: (() => Element[]) | undefined;
  readonly dismiss: (reason: Dismissal) => void;
  /** Closes it, with no chance of a veto. */
  readonly close: () => void;
}

const { layers, notices, pages } = sharedState('overlays', {
  layers: [] as Layer[],
  notices: new Set<Element>(),
  pages: new WeakSet<Document>(),
});

/** The layer that the press in progress began outside of. */
let pressedOutside: Layer | undefined;

function layersOf(page: Document): Layer[] {
  return layers.filter(({ surface }) => surface.ownerDocument === page);
}

/** The layer that an event may dismiss: none while the page's own dialog or popover is above it. */
function topmost(event: Event, candidates: Layer[]): Layer | undefined {
  const top = candidates.at(-1);
  const around = event
    .composedPath()
    .filter(isElement)
    .find((node) => node.matches('dialog:modal, :popover-open:not([popover=manual])'));
  const isForeign = around && !layers.some(({ surface }) => surface === around);
  const isAbove = isForeign && !encloses(around, top?.anchor() ?? top?.surface);
  return isAbove ? undefined : top;
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
  const top = topmost(event, layersOf(event.currentTarget as Document));
  if (!top) return;
  // The browser would close a modal dialog as well.
  event.preventDefault();
  if (!event.repeat) top.dismiss('escape');
}

/** The event's path misses an element that is inert behind a modal, or hidden in a closed root. */
function isOver(elements: readonly Element[], { clientX: x, clientY: y }: PointerEvent): boolean {
  return elements
    .map((element) => element.getBoundingClientRect())
    .some(({ left, top, right, bottom }) => x >= left && x <= right && y >= top && y <= bottom);
}

function onPress(event: PointerEvent): void {
  const [path, open] = [event.composedPath(), layersOf(event.currentTarget as Document)];
  for (const hint of open.filter((layer) => layer.isHint && !layer.owns(path))) {
    hint.dismiss('outside');
  }
  const top = topmost(
    event,
    open.filter(({ isHint }) => !isHint),
  );
  const spared = [...notices, ...(top?.foreignPopups?.() ?? [])];
  const outside = top?.owns(path) || isOver(spared, event) ? undefined : top;
  pressedOutside = event.button === 0 ? outside : undefined;
  // A context menu may open before this button is released.
  if (event.button !== 0 && !outside?.surface.matches(':modal')) outside?.dismiss('outside');
}

function onRelease(event: PointerEvent): void {
  const layer = pressedOutside;
  pressedOutside = undefined;
  if (!layer || !layers.includes(layer) || layer.owns(event.composedPath())) return;
  // A tap's click would land on whatever the scrim was covering.
  if (layer.surface.matches(':modal')) suppressClick(event.view ?? window, event);
  layer.dismiss('outside');
}

/** Calls back when an `<iframe>` or a `<controlledframe>` takes the focus from its page. */
export function onFrameFocus(
  page: Document,
  callback: (frame: Element) => void,
  signal?: AbortSignal,
): void {
  const check = (): void => {
    const focused = focusedElement(page);
    if (!signal?.aborted && focused?.localName.endsWith('frame')) callback(focused);
  };
  // The window's `blur` comes before the frame is the active element.
  page.defaultView?.addEventListener('blur', () => setTimeout(check), { signal });
}

/** A press in a frame reaches the page only as a loss of focus. */
function onPressInFrame(frame: Element): void {
  const top = layersOf(frame.ownerDocument).at(-1);
  // No press can reach a frame behind a modal.
  if (top && !top.owns(lineage(frame)) && !top.surface.matches(':modal')) top.dismiss('outside');
}

function listenTo(page: Document): void {
  if (pages.has(page)) return;
  pages.add(page);
  page.addEventListener('keydown', onKeyDown);
  page.addEventListener('pointerdown', onPress, true);
  page.addEventListener('pointerup', onRelease, true);
  // A press that becomes a drag, as of a drawer, is not a click.
  page.addEventListener('pointercancel', forgetPress, true);
  onFrameFocus(page, onPressInFrame);
}

/** Puts a layer on top, until the signal. */
export function pushLayer(layer: Layer, signal: AbortSignal): void {
  listenTo(layer.surface.ownerDocument);
  layers.push(layer);
  signal.addEventListener('abort', () => {
    layers.splice(layers.indexOf(layer), 1);
    if (pressedOutside === layer) pressedOutside = undefined;
  });
}

/** Makes presses on an element, such as a toast's panel, dismiss nothing, until the signal. */
export function addNotice(notice: Element, signal: AbortSignal): void {
  notices.add(notice);
  signal.addEventListener('abort', () => notices.delete(notice));
}

/** Keeps the press in progress from dismissing anything, as when it has opened a context menu. */
export function forgetPress(): void {
  pressedOutside = undefined;
}

export function dismissTopmost(page: Document): void {
  layersOf(page).at(-1)?.dismiss('escape');
}

/** Closes the layers that lie in a surface or point at something in it. */
export function closeLayersWithin(surface: HTMLElement): void {
  for (const layer of layers.toReversed()) {
    const depends = encloses(surface, layer.surface) || encloses(surface, layer.anchor());
    if (depends && layer.surface !== surface) layer.close();
  }
}

/** An element, then where the focus would go if the layer around it closed. */
export function returnPath(element: HTMLElement | undefined): ReturnPoint[] {
  const around = layers.findLast(({ surface }) => encloses(surface, element));
  return element ? [returnPointAt(element), ...(around?.returnTo ?? [])] : [];
}

/** The modal dialog, ours or the page's, that makes everything outside it inert. */
export function topModal(page: Document): Element | undefined {
  const candidates = [
    ...lineage(focusedElement(page)),
    ...layersOf(page)
      .map(({ surface }) => surface)
      .reverse(),
    ...[...page.querySelectorAll('dialog')].reverse(),
  ];
  return candidates.find((element) => element.matches('dialog:modal'));
}

export function isBehindModal(element: Element): boolean {
  const modal = topModal(element.ownerDocument);
  return !!modal && !encloses(modal, element);
}
