import { reportThrown } from '../collection/item-reader.js';
import type { Items } from '../collection/items.js';
import { createBox, Holder } from './box-holder.js';
import type { RowRange } from './line-window.js';
import { allRows, type Row, type RowSource } from './line.js';
import type { Painter } from './renderers.js';

export interface DelegateOwner {
  readonly host: HTMLElement;
  readonly items: () => Items;
  /** Whether a row must stay when it leaves the window. */
  readonly keeps: (row: Row) => boolean;
  readonly headingFor: (row: Row) => HTMLElement | undefined;
}

/**
 * After these, a row must not show another item: it holds something of the user's, or the
 * browser may give the focus back to it.
 */
const personalEvents = ['input', 'change', 'toggle', 'focusin'];

/** The rows that a list draws itself, with a delegate or a template, and recycles. */
export class DelegateRows implements RowSource {
  readonly isVirtual = true;
  readonly paint: Painter;
  rows: Row[] = [];
  awayRows: Row[] = [];

  readonly #owner: DelegateOwner;
  readonly #holder: Holder;
  readonly #listening = new AbortController();
  /** Rows that are not on the page, ready for another item. */
  #spare: Row[] = [];
  readonly #unfit = new WeakSet<Row>();
  readonly #stale = new Set<Row>();
  readonly #misplaced = new Set<Row>();

  constructor(owner: DelegateOwner, paint: Painter) {
    this.#owner = owner;
    this.paint = paint;
    this.#holder = new Holder(owner.host, 'window');
    const options = { capture: true, signal: this.#listening.signal };
    const onUse = ({ target }: Event): void => {
      const row = allRows(this).find(({ box }) => box.contains(target as Node));
      if (row) this.#unfit.add(row);
    };
    for (const type of personalEvents) owner.host.addEventListener(type, onUse, options);
  }

  show({ start, end }: RowRange): void {
    const isInside = ({ index }: Row): boolean => index >= start && index < end;
    const kept = new Map<number, Row>();
    const leaving: Row[] = [];
    for (const row of allRows(this)) {
      if (isInside(row) || (row.index >= 0 && this.#owner.keeps(row))) kept.set(row.index, row);
      else leaving.push(row);
    }
    const reusable = [...this.#spare, ...leaving].filter((row) => !this.#unfit.has(row));
    for (const row of leaving) this.#detach(row);

    this.rows = [];
    for (let index = start; index < end; index++) {
      this.rows.push(kept.get(index) ?? this.#take(reusable.pop(), index));
    }
    this.#spare = reusable.slice(0, end - start);
    this.awayRows = [...kept.values()].filter((row) => !isInside(row));
    for (const row of this.#stale) this.#draw(row);
    this.#arrange();
  }

  renumber(indexes: readonly number[]): void {
    const moves = allRows(this).map((row, at) => ({ row, index: indexes[at] ?? -1 }));
    let highest = -1;
    for (const { row, index } of moves.sort(
      (first, second) => first.row.index - second.row.index,
    )) {
      if (index < highest) this.#misplaced.add(row);
      highest = Math.max(highest, index);
      row.index = index;
      this.#stale.add(row);
    }
  }

  release(): void {
    this.#listening.abort();
    for (const row of allRows(this)) this.#detach(row);
    this.#holder.element.remove();
  }

  #take(used: Row | undefined, index: number): Row {
    const row = used ?? {
      index,
      key: undefined,
      box: createBox(this.#owner.host, 'window'),
      isMeasured: false,
    };
    row.index = index;
    this.#stale.add(row);
    return row;
  }

  #detach(row: Row): void {
    row.box.remove();
    row.heading?.remove();
    this.#stale.delete(row);
  }

  #draw(row: Row): void {
    const { host, items, headingFor } = this.#owner;
    const key = items().keyAt(row.index);
    this.#stale.delete(row);
    row.drawing = Object.is(key, row.key) ? 'same-item' : 'another-item';
    row.key = key;
    row.isMeasured = false;
    try {
      this.paint(row.box, items().at(row.index), row.index);
      row.box.removeAttribute('data-failed');
    } catch (error) {
      reportThrown(host, 'delegate', row.index, error);
      // What was drawn is half this item and half the last.
      row.box.remove();
      row.box = createBox(host, 'window');
      row.box.toggleAttribute('data-failed', true);
    }
    row.drawing = undefined;

    const heading = headingFor(row);
    if (heading !== row.heading) row.heading?.remove();
    row.heading = heading;
  }

  /** Keeps the children in reading order, and moves no row that is in order already. */
  #arrange(): void {
    const holder = this.#holder.attach();
    let next: Node | null = null;
    for (const row of allRows(this).sort((first, second) => second.index - first.index)) {
      const { box, heading } = row;
      if (box.parentNode !== holder || this.#misplaced.has(row)) holder.insertBefore(box, next);
      if (heading && heading.nextSibling !== box) holder.insertBefore(heading, box);
      next = heading ?? box;
    }
    this.#misplaced.clear();
  }
}
