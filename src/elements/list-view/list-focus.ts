import { recyclers, type Refocus } from '../../a11y/return-point.js';
import { encloses } from '../../dom/flat-tree.js';
import { allLines, type Line } from '../../virtual/line.js';
import { rowElement, type ListContext } from './list-context.js';

interface FocusOwner extends ListContext {
  /** Runs any update that is due. */
  readonly flush: () => void;
}

/** Keeps the focus with a list's current item, whatever becomes of the row that shows it. */
export class ListFocus {
  readonly #list: FocusOwner;
  /** Stays true when the focused row is removed or moved, which drops the focus to the body. */
  #hadFocus = false;
  /** A mouse that is down on a row has focused it, but may yet turn out to drag or swipe. */
  #pressed?: Line;
  #lastClicked?: Line;
  #previous?: Line;

  constructor(list: FocusOwner) {
    this.#list = list;
    recyclers.set(list.host, (element, plain) => this.#returnToItem(element, plain));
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
    return this.#isOnWindow || !!this.#list.layout.lineOf(this.#active);
  }

  /** The row that Tab comes to. */
  get tabStop(): Line | undefined {
    const { data, layout } = this.#list;
    const firstInView = layout.sizes.indexAt(layout.view.start + 1);
    return (
      layout.lineAt(data.current.first) ?? layout.lineAt(firstInView) ?? layout.source.lines[0]
    );
  }

  /** What takes the focus for a row. */
  targetIn(row: Line): HTMLElement {
    return this.#list.kind().focusTarget?.(row) ?? rowElement(row);
  }

  holds({ box }: Line): boolean {
    return box.contains(this.#active);
  }

  /**
   * Whether the focus has just come from a cell of this row. If that cell went as the focus moved,
   * Orca would say nothing of the new one.
   */
  cameFrom(row: Line): boolean {
    return row === this.#previous && !!this.#list.kind().focusTarget;
  }

  /** Takes the focus to the current row. While that is not rendered, the list itself holds it. */
  take(): void {
    const { data, layout } = this.#list;
    const row = layout.lineAt(data.current.first);
    // A box has the focus only until a framework has put a list item in it.
    const isStandIn = !!row && this.#active === row.box && rowElement(row) !== row.box;
    if (this.#pressed || (row && this.holds(row) && !isStandIn)) return;
    if (row) this.targetIn(row).focus({ preventScroll: true });
    if (!row || !this.holds(row)) layout.frame.box('window').focus({ preventScroll: true });
  }

  /** Moves the focus out of a row's content, which is about to be hidden, to the row itself. */
  retreatTo(row: Line | undefined): void {
    if (row && this.holds(row)) rowElement(row).focus({ preventScroll: true });
  }

  get #active(): Element | null {
    return (this.#list.host.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null;
  }

  get #isOnWindow(): boolean {
    return !!this.#list.host.shadowRoot?.activeElement?.matches('.window');
  }

  #onFocus(event: FocusEvent): void {
    const list = this.#list;
    const { tabStop } = this;
    if (tabStop && this.#isMisdirected(event) && event.target !== rowElement(tabStop)) {
      this.targetIn(tabStop).focus({ preventScroll: true });
      return;
    }
    const row = list.layout.lineOf(event.target as Node);
    this.#hadFocus = !!row || this.#isOnWindow;
    this.#previous = list.layout.lineOf(event.relatedTarget as Node | null);
    if (row && row !== this.#pressed) list.data.current.set(row.index);
    if (row && list.layout.source.retainedLines.includes(row)) list.layout.reveal(row.index);
    list.host.requestUpdate();
  }

  /** A dialog gives its first focus to the scroller, or in WebKit to the first row that there is. */
  #isMisdirected(event: FocusEvent): boolean {
    const { host, layout } = this.#list;
    if (host.contains(event.relatedTarget as Node) || host.matches(':active')) return false;
    const [first] = layout.source.lines;
    const isFirstRow = !!first && event.target === rowElement(first) && !this.#pressed;
    const isEntering = !this.#hadFocus && !!host.closest('dialog');
    return event.composedPath()[0] === host || (isFirstRow && isEntering);
  }

  #onPress({ button, target }: MouseEvent): void {
    if (button !== 0) return;
    const { host } = this.#list;
    this.#pressed = this.#lastClicked = this.#list.layout.lineOf(target as Node);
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
    const element = this.#lastClicked && rowElement(this.#lastClicked);
    if (
      key !== 'Tab' ||
      element !== this.#active ||
      element.shadowRoot?.activeElement?.closest('[role=gridcell]')
    )
      return;
    this.#lastClicked = undefined;
    element.blur();
    element.focus({ preventScroll: true });
  }

  #endPress(choosesRow: boolean): void {
    const [row, { data }] = [this.#pressed, this.#list];
    this.#pressed = undefined;
    if (!row) return;
    if (choosesRow && this.holds(row)) data.current.set(row.index);
    this.#list.host.requestUpdate();
  }

  /**
   * The way back to the item that an element's row shows now, or to its neighbour if it has gone.
   * The current row would not do: a dialog that closes first focuses the old element by itself.
   */
  #returnToItem(element: Element, plain: Refocus): Refocus {
    const { host, data, layout, flush, commit } = this.#list;
    const rows = allLines(layout.source).sort((first, second) => first.index - second.index);
    const own = rows.findIndex(({ box }) => encloses(box, element));
    if (own < 0) return plain;
    const [keys, indexes] = [rows.map(({ key }) => key), rows.map(({ index }) => index)];

    return () => {
      if (!host.checkVisibility()) return false;
      flush();
      const { items, current } = data;
      const found = items.locate(keys, indexes);
      const row = layout.lineAt(found[own] ?? -1);
      if (row && encloses(row.box, element) && plain()) return true;
      const successor = successorOf(own, found) ?? indexes[own] ?? 0;
      current.set(Math.min(successor, items.count - 1));
      commit();
      this.take();
      return this.isInside;
    };
  }

  #onBlur(): void {
    this.#hadFocus = this.#isOnWindow || !!this.#list.layout.lineOf(this.#active);
    if (this.#hadFocus) return;
    this.#previous = undefined;
    this.#list.host.requestUpdate();
  }
}

/** Where an item is now, or else what has taken its place. `found` has -1 for those that are gone. */
function successorOf(own: number, found: readonly number[]): number | undefined {
  const isThere = (index: number): boolean => index >= 0;
  const before = found.slice(0, own).findLast(isThere);
  const hasStayed = isThere(found[own] ?? -1);
  return hasStayed || before === undefined ? found.slice(own).find(isThere) : before + 1;
}
