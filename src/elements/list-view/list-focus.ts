import { recyclers, type Refocus } from '../../a11y/return-point.js';
import { encloses } from '../../dom/flat-tree.js';
import { allRows, faceOf, type Row } from '../../virtual/line.js';
import type { ListCore } from './list-core.js';

/** Keeps the focus with a list's current item, whatever becomes of the row that shows it. */
export class ListFocus {
  readonly #list: ListCore;
  /** Outlasts a row that is removed or moved while it has the focus. */
  #hadFocus = false;
  /** A mouse that is down on a row has focused it, but may yet turn out to drag or swipe. */
  #pressed?: Row;
  #lastClicked?: Row;

  constructor(list: ListCore) {
    this.#list = list;
    recyclers.set(list.host, (element, plain) => returnToItem(list, element, plain));
    list.host.addEventListener('focusin', (event) => this.#onFocus(event));
    list.host.addEventListener('focusout', () => setTimeout(() => this.#onBlur()));
    list.host.addEventListener('mousedown', (event) => this.#onPress(event));
    list.host.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  /** Whether the focus is on a row, in one, or waiting for one. */
  get isInside(): boolean {
    const { host } = this.#list;
    const { activeElement, body } = host.ownerDocument;
    if (this.#hadFocus && (!activeElement || activeElement === body)) return true;
    return this.#isParked || !!this.#list.rowOf(this.#active);
  }

  /** The row that Tab comes to. */
  get tabStop(): Row | undefined {
    const { data, layout, source } = this.#list;
    const firstInView = layout.sizes.indexAt(layout.view.start + 1);
    return this.#list.rowAt(data.current.first) ?? this.#list.rowAt(firstInView) ?? source.rows[0];
  }

  holds({ box }: Row): boolean {
    return box.contains(this.#active);
  }

  /** Takes the focus to the current row. While that is not rendered, the list itself holds it. */
  take(): void {
    const { data, layout } = this.#list;
    const row = this.#list.rowAt(data.current.first);
    if (this.#pressed || (row && this.holds(row))) return;
    if (row) faceOf(row).focus({ preventScroll: true });
    if (!row || !this.holds(row)) layout.frame.box('window').focus({ preventScroll: true });
  }

  /** Moves the focus out of a row's content, which is about to be hidden, to the row itself. */
  retreatTo(row: Row | undefined): void {
    if (row && this.holds(row)) faceOf(row).focus({ preventScroll: true });
  }

  get #active(): Element | null {
    return (this.#list.host.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null;
  }

  get #isParked(): boolean {
    return !!this.#list.host.shadowRoot?.activeElement?.matches('.window');
  }

  #onFocus(event: FocusEvent): void {
    const list = this.#list;
    const { tabStop } = this;
    if (tabStop && this.#isStray(event) && event.target !== faceOf(tabStop)) {
      faceOf(tabStop).focus({ preventScroll: true });
      return;
    }
    const row = list.rowOf(event.target as Node);
    this.#hadFocus = !!row || this.#isParked;
    if (row && row !== this.#pressed) list.data.current.set(row.index, list.data.items);
    if (row && list.source.awayRows.includes(row)) list.reveal(row.index, 'contain');
    list.changed();
  }

  /** A dialog gives its first focus to the scroller, or in WebKit to the first row that there is. */
  #isStray(event: FocusEvent): boolean {
    const { host, source } = this.#list;
    if (host.contains(event.relatedTarget as Node) || host.matches(':active')) return false;
    const [first] = source.rows;
    const isFirstRow = !!first && event.target === faceOf(first) && !this.#pressed;
    const isEntering = !this.#hadFocus && !!host.closest('dialog');
    return event.composedPath()[0] === host || (isFirstRow && isEntering);
  }

  #onPress({ button, target }: MouseEvent): void {
    if (button !== 0) return;
    const { host } = this.#list;
    this.#pressed = this.#lastClicked = this.#list.rowOf(target as Node);
    // A drag cancels the pointer. The system's menus end a press with no event at all.
    const listening = new AbortController();
    const onEnd = ({ type }: Event): void => {
      listening.abort();
      this.#endPress(type !== 'pointercancel');
    };
    const options = { capture: true, signal: listening.signal };
    for (const type of ['mouseup', 'pointerup', 'pointercancel', 'keydown'])
      host.ownerDocument.addEventListener(type, onEnd, options);
  }

  /** WebKit tabs on from the node that was clicked, and so comes round to the same row for ever. */
  #onKeyDown({ key }: KeyboardEvent): void {
    const face = this.#lastClicked && faceOf(this.#lastClicked);
    if (key !== 'Tab' || face !== this.#active) return;
    this.#lastClicked = undefined;
    face.blur();
    face.focus({ preventScroll: true });
  }

  #endPress(choosesRow: boolean): void {
    const [row, { data }] = [this.#pressed, this.#list];
    this.#pressed = undefined;
    if (!row) return;
    if (choosesRow && this.holds(row)) data.current.set(row.index, data.items);
    this.#list.changed();
  }

  #onBlur(): void {
    this.#hadFocus = this.#isParked || !!this.#list.rowOf(this.#active);
    if (!this.#hadFocus) this.#list.changed();
  }
}

/**
 * The way back to the item that an element's row shows now, or to its neighbour if it has gone.
 * The current row would not do: a dialog that closes first focuses the old element by itself.
 */
export function returnToItem(list: ListCore, element: Element, plain: Refocus): Refocus {
  const rows = allRows(list.source).sort((first, second) => first.index - second.index);
  const own = rows.findIndex(({ box }) => encloses(box, element));
  if (own < 0) return plain;
  const [keys, indexes] = [rows.map(({ key }) => key), rows.map(({ index }) => index)];

  return () => {
    if (!list.host.checkVisibility()) return false;
    list.flush();
    const { items, current } = list.data;
    const found = items.locate(keys, indexes);
    const row = list.rowAt(found[own] ?? -1);
    if (row && encloses(row.box, element) && plain()) return true;
    const heir = heirOf(own, found) ?? indexes[own] ?? 0;
    current.set(Math.min(heir, items.count - 1), items);
    list.commit();
    list.focus.take();
    return list.focus.isInside;
  };
}

/** Where an item is now, or else what has taken its place. `found` has -1 for those that are gone. */
function heirOf(own: number, found: readonly number[]): number | undefined {
  const isThere = (index: number): boolean => index >= 0;
  const before = found.slice(0, own).findLast(isThere);
  const hasStayed = isThere(found[own] ?? -1);
  return hasStayed || before === undefined ? found.slice(own).find(isThere) : before + 1;
}
