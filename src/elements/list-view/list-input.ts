import { actsByItself, isControl } from '../../collection/row-link.js';
import { emit } from '../../core/emit.js';
import { elementsWithin, isInTopLayer } from '../../dom/event-path.js';
import { hasModifier, inlineArrows } from '../../dom/keys.js';
import { dragThreshold } from '../../gestures/recognizer.js';
import { scrollInside } from '../../scroll/key-scrolling.js';
import type { Point } from '../../util/point.js';
import { clamp } from '../../util/range.js';
import { listEnd, listStart } from '../../virtual/anchor.js';
import type { Line } from '../../virtual/line.js';
import { filledIndex, rowElement, type ListContext } from './list-context.js';

interface InputOwner extends ListContext {
  readonly focus: { readonly isInside: boolean; take(): void };
}

/** These have their own use for the arrows. */
const editors =
  'input:not([type=checkbox],[type=button]),select,textarea,[contenteditable],u-scroll-view,u-flickable';

/** Moves a list's current row, and selects and activates rows, for the keyboard and for clicks. */
export class ListInput {
  readonly #list: InputOwner;
  #pressedAt: Point = { x: 0, y: 0 };

  constructor(list: InputOwner) {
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
    const { selection } = list.data;
    const row = list.layout.lineOf(event.target as Node);
    // A rendered row closes its own swipe panel.
    list.data.changeEveryState({ swiped: 'none' }, (index) => !!list.layout.lineAt(index));
    if (!row || !this.#isEnabled(row.index) || row.index === filledIndex(list.layout)) return;
    if (list.kind().onClick?.(event, row)) return;
    if (this.#endsTextSelection(event)) return;
    const target = rowElement(row) as HTMLElement & { selectMode?: boolean; selected?: boolean };
    const isOwnLink = (element: Element): boolean =>
      element.localName === 'a' && element.getRootNode() === target.shadowRoot;
    const inner = elementsWithin(
      event,
      target === row.box || !target.contains(event.target as Node) ? row.box : target,
    );
    const isSeparate = (element: Element): boolean =>
      isInTopLayer(element) || element.matches('[part~=expansion]');
    if (inner.some((element) => (isControl(element) && !isOwnLink(element)) || isSeparate(element)))
      return;

    const checks = list.host.selectMode || !!target.selectMode;
    const toggles = checks || event.ctrlKey || event.metaKey;
    list.data.current.set(row.index);
    if (selection.mode !== 'none')
      selection.choose(row.index, { toggles, isRange: event.shiftKey });
    else if (checks) target.selected = !target.selected;
    list.commit();
    const onlySelects = selection.mode === 'multiple' && (toggles || event.shiftKey);
    if (!checks && !onlySelects) emit(list.host, 'u-activated', list.data.describe(row.index));
  }

  /** A drag that selects text within one row ends in a click on it. */
  #endsTextSelection({ x, y, detail }: MouseEvent): boolean {
    const travel = Math.hypot(x - this.#pressedAt.x, y - this.#pressedAt.y);
    return this.#list.host.selectByMouse && detail > 0 && travel > dragThreshold;
  }

  /** Says whether the key was the list's. */
  #onKeyDown(event: KeyboardEvent): boolean {
    const list = this.#list;
    const row = list.layout.lineOf(event.target as Node);
    const inner = elementsWithin(event, row ? rowElement(row) : list.host);
    if ((!row && event.target !== list.host) || inner.some(isInTopLayer)) return false;
    if (list.kind().onKey?.(event, row)) return true;
    if (!row && inner.some((element) => isControl(element) || element.role === 'row')) return false;
    if (list.data.filled.first >= 0) return this.#onKeyInFilledRow(event, inner);
    if (row && list.layout.source.retainedLines.includes(row) && event.key.length === 1)
      list.layout.reveal(row.index);
    if (inner.some((element) => element.matches(editors))) return false;

    const index = this.#indexFor(event);
    if (index !== undefined) return this.moveTo(index, event);
    const isOnRow = inner.every(({ role }) => role === 'gridcell');
    return (!row || isOnRow) && this.#onCommand(event, row);
  }

  #onCommand(event: KeyboardEvent, focusedRow: Line | undefined): boolean {
    const { selection } = this.#list.data;
    const { key, ctrlKey, metaKey, shiftKey } = event;
    if (key.toLowerCase() === 'a' && (ctrlKey || metaKey) && selection.mode === 'multiple') {
      selection.selectAll();
      return true;
    }
    if (key !== ' ' && key !== 'Enter') return false;
    const row = focusedRow ?? this.#revealCurrent();
    if (!row || !this.#isEnabled(row.index)) return false;
    if (key === ' ' && selection.mode !== 'none') {
      selection.choose(row.index, { toggles: selection.mode === 'multiple', isRange: shiftKey });
      return true;
    }
    if (hasModifier(event) || actsByItself(rowElement(row))) return false;
    rowElement(row).click();
    return true;
  }

  /** The list holds the focus itself while the current row is not rendered. */
  #revealCurrent(): Line | undefined {
    const list = this.#list;
    const index = list.data.current.first;
    if (!list.focus.isInside || !list.data.items.has(index)) return undefined;
    list.layout.reveal(index);
    return list.layout.lineAt(index);
  }

  #indexFor({ key }: KeyboardEvent): number | undefined {
    const { host, data, layout, kind } = this.#list;
    const { sizes, view } = layout;
    const last = data.items.count - 1;
    if (last < 0) return undefined;
    const [back, forward] = inlineArrows(host);
    const hasCurrent = data.items.has(data.current.first);
    const from = hasCurrent ? data.current.first : sizes.indexAt(view.start + 1);
    const step = hasCurrent ? 1 : 0;
    const { perLine } = sizes;
    const [start, column] = [sizes.offsetOf(from), from % perLine];
    const page = view.size - (kind().coveredSize?.() ?? 0);
    const isLastLine = start + sizes.sizeOf(from) >= sizes.total;
    const down = perLine > 1 && isLastLine ? from : from + step * perLine;
    const isHorizontal = host.orientation === 'horizontal';
    const targets: Record<string, number | undefined> = {
      ...((isHorizontal || kind().hasColumns === true) && {
        [back]: from - step,
        [forward]: from + step,
      }),
      ...(!isHorizontal && { ArrowUp: Math.max(column, from - step * perLine), ArrowDown: down }),
      PageUp: Math.max(
        column,
        Math.min(from - perLine, sizes.indexAt(start + sizes.sizeOf(from) - page) + column),
      ),
      PageDown: Math.max(down, sizes.indexAt(start + page - 1) + column),
      Home: 0,
      End: last,
    };
    const target = targets[key];
    return target === undefined ? undefined : clamp(target, 0, last);
  }

  /** Makes a row current for a key, and says whether that key was the list's. */
  moveTo(index: number, event: KeyboardEvent): boolean {
    const { data, layout, focus, kind } = this.#list;
    const from = data.current.first;
    const isArrow = event.key.startsWith('Arrow');
    if (isArrow && (event.altKey || event.ctrlKey) && kind().moveByKey?.(from, index)) return true;
    if (event.altKey || (event.metaKey && isArrow)) return false;

    data.selection.navigate(from, index, {
      isRange: event.shiftKey && event.key.length > 1,
      stays: hasModifier(event),
    });
    data.current.set(index);
    if (event.key === 'Home') layout.scrollTo(listStart);
    if (event.key === 'End') layout.scrollTo(listEnd);
    layout.reveal(index);
    focus.take();
    return true;
  }

  #onKeyInFilledRow(event: KeyboardEvent, inner: readonly Element[]): boolean {
    const { filled } = this.#list.data;
    if (event.key === 'Escape') {
      filled.set(-1);
      return true;
    }
    const row = this.#list.layout.lineAt(filled.first);
    const isForContent = inner.some(
      (element) => element.matches(editors) || (event.key === ' ' && isControl(element)),
    );
    return !!row && !isForContent && scrollInside(row.box, event);
  }

  #isEnabled(index: number): boolean {
    const { host, data } = this.#list;
    return !host.disabled && data.items.isLoaded(index) && !data.isDisabled(index);
  }
}
