import { focusedElement } from '../../a11y/tab-stops.js';
import { isInTopLayer } from '../../dom/event-path.js';
import { isOnShow, lineage } from '../../dom/flat-tree.js';
import { onCloseRequest } from '../../overlay/close-requests.js';
import { isBehindModal } from '../../overlay/stack.js';

/** Escape is not for the edge while the focus is outside it, or in an overlay above it. */
function ownsKeys(edge: Element): boolean {
  const focused = focusedElement(edge.ownerDocument);
  if (!focused) return isOnShow(edge) && !isBehindModal(edge);
  const isLayer = (node: Element): boolean =>
    isInTopLayer(node) || node.matches('u-bottom-edge[open]');
  return lineage(focused).find(isLayer) === edge;
}

/** A close watcher takes every request in the page, so keep one only while the focus is in the edge. */
function onCloseRequestWhileInUse(edge: Element, callback: () => void, signal: AbortSignal): void {
  let watching: AbortController | undefined;
  const follow = (isInUse: boolean): void => {
    if (isInUse === !!watching) return;
    watching?.abort();
    watching = isInUse ? new AbortController() : undefined;
    if (watching) onCloseRequest(edge, callback, watching.signal);
  };
  const onFocus = (event: Event): void => follow(event.composedPath().includes(edge));
  edge.ownerDocument.addEventListener('focusin', onFocus, { capture: true, signal });
  signal.addEventListener('abort', () => follow(false));
  follow(true);
}

/** Calls back for each Escape, or other request to close, that is meant for a bottom edge, until the signal. */
export function onEscape(edge: Element, callback: () => void, signal: AbortSignal): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
    if (!ownsKeys(edge)) return;
    event.preventDefault();
    if (!event.repeat) callback();
  };
  // Open menus and popovers listen on the document, and so come first.
  edge.ownerDocument.defaultView?.addEventListener('keydown', onKeyDown, { signal });
  onCloseRequestWhileInUse(edge, callback, signal);
}
