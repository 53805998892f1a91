import { IndexSet } from '../../collection/index-set.js';
import { actsByItself, isControl } from '../../collection/row-link.js';
import { emit } from '../../core/emit.js';
import { elementsWithin, isInTopLayer } from '../../dom/event-path.js';
import { hasModifier, inlineArrows } from '../../dom/keys.js';
import { dragThreshold } from '../../gestures/recognizer.js';
import { scrollInside } from '../../scroll/key-scrolling.js';
import type { Point } from '../../util/point.js';
import { clamp } from '../../util/range.js';
import { listEnd, listStart } from '../../virtual/anchor.js';
import { faceOf, type Row } from '../../virtual/line.js';
import type { ListCore } from './list-core.js';

/** These have their own use for the arrows. */
const editors =
  'input:not([type=checkbox],[type=button]),select,textarea,[contenteditable],u-scroll-view,u-flickable';

/** Moves a list's current row, and selects and activates rows, for the keyboard and for clicks. */
export class ListInput {
  readonly #list: ListCore;
  #pressedAt: Point = { x: 0, y: 0 };

  constructor(list: ListCore) {
    this.#list = list;
    list.host.addEventListener('mousedown', ({ x, y }) => (this.#pressedAt = { x, y }), true);
    list.host.addEventListener('click', (event) => this.#onClick(event));
    list.host.addEventListener('keydown', (event) => {
      if (event.defaultPrevented || list.host.disabled || !this.#onKeyDown(event)) return;
      event.preventDefault();
      list.commit();
    });
  }

  #onClick(event: MouseEvent): void {
    const list = this.#list;
    const row = list.rowOf(event.target as Node);
    // A row that is on the page closes its own panel.
    list.data.changeEveryState({ swiped: 'none' }, (index) => !!list.rowAt(index));
    if (!row || !this.#isEnabled(row.index) || row.index === list.filledRow.index) return;
    if (this.#endsTextSelection(event)) return;
    const face = faceOf(row) as HTMLElement & { selectMode?: boolean; selected?: boolean };
    const isOwnLink = (element: Element): boolean =>
      element.localName === 'a' && element.getRootNode() === face.shadowRoot;
    const inner = elementsWithin(
      event,
      face === row.box || !face.contains(event.target as Node) ? row.box : face,
    );
    const isAside = (element: Element): boolean =>
      isInTopLayer(element) || element.matches('[part~=expansion]');
    if (inner.some((element) => (isControl(element) && !isOwnLink(element)) || isAside(element)))
      return;

    const checks = list.host.selectMode || !!face.selectMode;
    const toggles = checks || event.ctrlKey || event.metaKey;
    list.data.current.set(row.index, list.data.items);
    if (list.selectionMode !== 'none') this.#select(row.index, toggles, event.shiftKey);
    else if (checks) face.selected = !face.selected;
    list.commit();
    const onlySelects = list.selectionMode === 'multiple' && (toggles || event.shiftKey);
    if (!checks && !onlySelects) emit(list.host, 'u-activated', list.describe(row.index));
  }

  /** A drag that selects text within one row ends in a click on it. */
  #endsTextSelection({ x, y, detail }: MouseEvent): boolean {
    const travel = Math.hypot(x - this.#pressedAt.x, y - this.#pressedAt.y);
    return this.#list.host.selectByMouse && detail > 0 && travel > dragThreshold;
  }

  /** Says whether the key was the list's. */
  #onKeyDown(event: KeyboardEvent): boolean {
    const list = this.#list;
    const row = list.rowOf(event.target as Node);
    const inner = elementsWithin(event, row ? faceOf(row) : list.host);
    if ((!row && event.target !== list.host) || inner.some(isInTopLayer)) return false;
    if (list.data.filled.first >= 0) return this.#onKeyInFilledRow(event, inner);
    if (row && list.source.awayRows.includes(row) && event.key.length === 1)
      list.reveal(row.index, 'contain');
    if (inner.some((element) => element.matches(editors))) return false;

    const index = this.#indexFor(event);
    if (index !== undefined) return this.#moveTo(index, event);
    return (!row || inner.length === 0) && this.#onCommand(event, row);
  }

  #onCommand(event: KeyboardEvent, focusedRow: Row | undefined): boolean {
    const list = this.#list;
    const { key, ctrlKey, metaKey, shiftKey } = event;
    if (key.toLowerCase() === 'a' && (ctrlKey || metaKey) && list.selectionMode === 'multiple') {
      list.selectAll();
      return true;
    }
    if (key !== ' ' && key !== 'Enter') return false;
    const row = focusedRow ?? this.#revealCurrent();
    if (!row || !this.#isEnabled(row.index)) return false;
    if (key === ' ' && list.selectionMode !== 'none') {
      this.#select(row.index, list.selectionMode === 'multiple', shiftKey);
      return true;
    }
    if (hasModifier(event) || actsByItself(faceOf(row))) return false;
    faceOf(row).click();
    return true;
  }

  /** The list holds the focus itself while the current row is not rendered. */
  #revealCurrent(): Row | undefined {
    const list = this.#list;
    const index = list.data.current.first;
    if (!list.focus.isInside || !list.data.items.has(index)) return undefined;
    list.reveal(index, 'contain');
    return list.rowAt(index);
  }

  #indexFor({ key }: KeyboardEvent): number | undefined {
    const { host, data, layout } = this.#list;
    const { sizes, view } = layout;
    const last = data.items.count - 1;
    if (last < 0) return undefined;
    const [back, forward] =
      host.orientation === 'vertical' ? ['ArrowUp', 'ArrowDown'] : inlineArrows(host);
    const hasCurrent = data.items.has(data.current.first);
    const from = hasCurrent ? data.current.first : sizes.indexAt(view.start + 1);
    const step = hasCurrent ? 1 : 0;
    const targets: Record<string, number | undefined> = {
      [back]: from - step,
      [forward]: from + step,
      PageUp: Math.min(from - 1, sizes.indexAt(sizes.offsetOf(from + 1) - view.size)),
      PageDown: Math.max(from + 1, sizes.indexAt(sizes.offsetOf(from) + view.size - 1)),
      Home: 0,
      End: last,
    };
    const target = targets[key];
    return target === undefined ? undefined : clamp(target, 0, last);
  }

  #moveTo(index: number, event: KeyboardEvent): boolean {
    const list = this.#list;
    const { data, selectionMode } = list;
    const from = data.current.first;
    const isArrow = event.key.startsWith('Arrow');
    if (isArrow && (event.altKey || event.ctrlKey) && list.reorder.moveByKey(from, index))
      return true;
    if (event.altKey || (event.metaKey && isArrow)) return false;

    const isRange = event.shiftKey && selectionMode === 'multiple';
    if (!isRange || data.rangeStart.first < 0)
      data.rangeStart.set(isRange && from >= 0 ? from : index, data.items);
    const follows = selectionMode === 'single' && !hasModifier(event) && this.#isEnabled(index);
    if (isRange || follows) this.#select(index, false, isRange);
    data.current.set(index, data.items);
    if (event.key === 'Home') list.goTo(listStart);
    if (event.key === 'End') list.goTo(listEnd);
    list.reveal(index, 'contain');
    list.focus.take();
    return true;
  }

  #select(index: number, toggles: boolean, isRange: boolean): void {
    const { data, selectionMode, host } = this.#list;
    const { selection, rangeStart, items } = data;
    const isMultiple = selectionMode === 'multiple';
    const start = isRange && isMultiple && rangeStart.first >= 0 ? rangeStart.first : index;
    const chosen = this.#list.enabledAmong(IndexSet.between(start, index));
    if (start === index) rangeStart.set(index, items);

    const keepsOthers = isMultiple && (toggles || host.selectMode);
    if (toggles && !isRange && selection.indexes.has(index)) {
      selection.set(selection.indexes.without(index), items);
    } else {
      selection.set(keepsOthers ? selection.indexes.with(chosen) : chosen, items);
    }
  }

  #onKeyInFilledRow(event: KeyboardEvent, inner: readonly Element[]): boolean {
    const { filled } = this.#list.data;
    if (event.key === 'Escape') {
      filled.set(-1);
      return true;
    }
    const row = this.#list.rowAt(filled.first);
    const isForContent = inner.some(
      (element) => element.matches(editors) || (event.key === ' ' && isControl(element)),
    );
    return !!row && !isForContent && scrollInside(row.box, event);
  }

  #isEnabled(index: number): boolean {
    return !this.#list.host.disabled && !this.#list.isDisabled(index);
  }
}
