// There is no layout, so every box is empty and nothing is ever resized or scrolled into view.
import { lineage } from '../dom/flat-tree.js';
import { asList, doNothing, fillIn, fillInGlobals, setGlobal, wrapMethod } from './patch.js';

class IdleObserver {
  observe(): void {
    doNothing();
  }

  unobserve(): void {
    doNothing();
  }

  disconnect(): void {
    doNothing();
  }

  takeRecords(): never[] {
    return [];
  }
}

function isHidden(element: Element): boolean {
  const { hidden, style } = element as Partial<HTMLElement>;
  return !!hidden || style?.display === 'none';
}

function scrollTo(this: Element, first?: ScrollToOptions | number, y?: number): void {
  const { left, top } = typeof first === 'number' ? { left: first, top: y } : (first ?? {});
  if (left !== undefined) this.scrollLeft = left;
  if (top !== undefined) this.scrollTop = top;
}

/** happy-dom's `scrollTo()` calls `scroll()`, which in a scroller calls `scrollTo()` again. */
function separateScrollMethods(): void {
  const probe = Object.assign(document.createElement('div'), {
    scroll: (): void => void Object.assign(Element.prototype, { scrollTo }),
  });
  probe.scrollTo(0, 0);
}

/** A popup closes if its anchor has no box or is not visible, which one DOM each says of everything. */
function showElements(): void {
  const root = document.documentElement;
  if (root.getClientRects().length === 0 && !('checkVisibility' in root)) {
    wrapMethod(Element.prototype, 'getClientRects', (element) =>
      asList(element.checkVisibility() ? [element.getBoundingClientRect()] : []),
    );
  }
  const original = getComputedStyle.bind(document.defaultView);
  if (original(root).visibility) return;
  setGlobal('getComputedStyle', (element: Element, pseudo?: string) => {
    const style = original(element, pseudo);
    const get = (_: unknown, name: string | symbol): unknown => {
      const member: unknown = Reflect.get(style, name);
      if (typeof member === 'function') return member.bind(style);
      return name === 'visibility' ? member || 'visible' : member;
    };
    return new Proxy(style, { get });
  });
}

export function fillInLayout(): void {
  showElements();
  fillInGlobals({
    ResizeObserver: IdleObserver,
    ResizeObserverEntry: IdleObserver,
    IntersectionObserver: IdleObserver,
  });
  fillIn(Element.prototype, {
    checkVisibility(): boolean {
      return this.isConnected && !lineage(this).some(isHidden);
    },
    scrollTo,
    scroll: scrollTo,
    scrollBy: doNothing,
    scrollIntoView: doNothing,
    setPointerCapture: doNothing,
    releasePointerCapture: doNothing,
    hasPointerCapture: (): boolean => false,
  });
  separateScrollMethods();
  fillIn(Range.prototype, {
    getBoundingClientRect: (): DOMRect => document.createElement('div').getBoundingClientRect(),
    getClientRects: (): DOMRect[] => asList([]),
  });
  fillIn(Document.prototype, {
    get scrollingElement(): Element {
      return this.documentElement;
    },
  });
}
