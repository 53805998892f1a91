import { encloses, flatDescendants } from '../../dom/flat-tree.js';
import { keepAttributes } from '../../dom/keep-attributes.js';
import { ResizeWatcher } from '../../dom/resize-watcher.js';
import { takesRoom } from '../../layout/takes-room.js';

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

/** Makes inert whatever a positioned element covers, while it is drawn, until the signal. */
export function disableCovered(cover: HTMLElement, signal: AbortSignal): void {
  let covered: Element[] = [];
  const setCovered = (next: Element[]): void => {
    for (const element of new Set([...covered, ...next])) {
      keepAttributes(element, { inert: next.includes(element) });
    }
    covered = next;
  };
  const refresh = (): void => {
    const parent = cover.offsetParent;
    setCovered(parent ? contentAround(cover, parent) : []);
    if (parent) children.observe(parent, { childList: true });
    if (parent?.shadowRoot) children.observe(parent.shadowRoot, { childList: true, subtree: true });
  };
  const children = new MutationObserver(refresh);
  const size = new ResizeWatcher(refresh);

  size.watch([cover]);
  refresh();
  signal.addEventListener('abort', () => {
    children.disconnect();
    size.watch();
    setCovered([]);
  });
}
