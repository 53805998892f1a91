import { takesRoom } from '../../controllers/layout/takes-room.js';
import { encloses, flatDescendants } from '../../core/flat-tree.js';
import { lendAttributes } from '../../core/lend-attributes.js';

/** What an element's parent draws beside it. A dialog or a toast written there floats above. */
function contentAround(cover: Element, parent: Element): Element[] {
  const holdsChildren = (element: Element): boolean =>
    element.localName === 'slot' ||
    encloses(element, cover) ||
    (element.getRootNode() === parent.shadowRoot && !!element.querySelector('slot'));
  return flatDescendants(parent, (element) => element !== cover && holdsChildren(element)).filter(
    (element) => !holdsChildren(element) && takesRoom(element),
  );
}

/** Makes the rest of an element's parent inert, with whatever is added to it, until the signal. */
export function disableCovered(cover: Element, signal: AbortSignal): void {
  const parent = cover.parentElement ?? (cover.getRootNode() as Partial<ShadowRoot>).host;
  if (!parent) return;
  let covered: Element[] = [];
  const setCovered = (next: Element[]): void => {
    for (const element of new Set([...covered, ...next])) {
      lendAttributes(element, { inert: next.includes(element) });
    }
    covered = next;
  };
  const refresh = (): void => setCovered(contentAround(cover, parent));

  const observer = new MutationObserver(refresh);
  observer.observe(parent, { childList: true });
  if (parent.shadowRoot) observer.observe(parent.shadowRoot, { childList: true, subtree: true });
  // The parent may be yet to render, and so to have slots.
  cover.ownerDocument.defaultView?.requestAnimationFrame(() => signal.aborted || refresh());
  refresh();
  signal.addEventListener('abort', () => {
    observer.disconnect();
    setCovered([]);
  });
}
