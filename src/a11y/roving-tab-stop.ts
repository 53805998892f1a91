import { hasModifier, inlineArrows } from '../dom/keys.js';
import { focusFirst } from './tab-stops.js';

export type Orientation = 'horizontal' | 'vertical';

/** Gives the item that a key leads to, if any. A grid or a tree would bring its own. */
export type KeyMap = <Item extends HTMLElement>(
  event: KeyboardEvent,
  items: readonly Item[],
  from: Item | undefined,
) => Item | undefined;

export function arrowsAlong(
  orientation: Orientation,
  element: Element,
): [back: string, forward: string] {
  return orientation === 'vertical' ? ['ArrowUp', 'ArrowDown'] : inlineArrows(element);
}

/** The keys for a line of items: Home, End, and arrows that wrap around. */
export function arrowKeys(...orientations: Orientation[]): KeyMap {
  return (event, items, from) => {
    const [first] = items;
    if (!first || hasModifier(event)) return undefined;
    const index = from ? items.indexOf(from) : -1;
    for (const [back, forward] of orientations.map((each) => arrowsAlong(each, first))) {
      if (event.key === forward) return items[index + 1] ?? first;
      if (event.key === back) return items[index - 1] ?? items.at(-1);
    }
    if (event.key === 'Home') return first;
    return event.key === 'End' ? items.at(-1) : undefined;
  };
}

/** The item that an event came from. */
export function itemAt<Item extends Element>(
  event: Event,
  items: readonly Item[],
): Item | undefined {
  const path = event.composedPath();
  return items.find((item) => path.includes(item));
}

/**
 * Makes a group of items one tab stop, with keys that move the focus among them. It keeps no list
 * and writes no attribute, so its owner may recycle items, and update only those that change.
 */
export class RovingTabStop<Item extends HTMLElement = HTMLElement> {
  readonly #keys: KeyMap;
  #current?: WeakRef<Item>;

  constructor(keys: KeyMap) {
    this.#keys = keys;
  }

  /** The item that Tab leads to. It is held weakly, since it may be removed without notice. */
  get current(): Item | undefined {
    return this.#current?.deref();
  }

  set current(item: Item | undefined) {
    if (item !== this.current) this.#current = item && new WeakRef(item);
  }

  /** @param fallback The tab stop while there is no current item. */
  tabIndexOf(item: Item, fallback?: Item): 0 | -1 {
    return item === (this.current ?? fallback) ? 0 : -1;
  }

  /** Focuses the current item if it is one of these, or else the first that takes the focus. */
  focus(items: readonly Item[], options?: FocusOptions): void {
    focusFirst([...items.filter((item) => item === this.current), ...items], options);
  }

  /** Focuses and gives the item that a key leads to. The owner decides whether that becomes current. */
  moveFocus(
    event: KeyboardEvent,
    items: readonly Item[],
    from: Item,
    options?: FocusOptions,
  ): Item | undefined {
    const next = event.defaultPrevented ? undefined : this.#keys(event, items, from);
    if (next) event.preventDefault();
    next?.focus(options);
    return next;
  }
}
