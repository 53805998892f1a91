import { emit } from '../../core/emit.js';
import { isContent } from '../../layout/takes-room.js';
import { places } from '../../navigation/places.js';
import { coversAnother, rebased, type Entry } from './entries.js';
import { HistoryLink } from './history-link.js';
import { LoadQueue } from './load-queue.js';
import { PageDisplay, type Direction } from './page-display.js';
import { pageFor, type PageSource } from './page-source.js';

/** Where a page goes: on top of this many entries, at a level. */
export interface Position {
  readonly keep: number;
  readonly level: number;
}

/** The pages that are on a stack, and everything that follows a change of them. */
export class PageList {
  readonly loads: LoadQueue;
  columns = 1;

  readonly #stack: HTMLElement;
  readonly #display: PageDisplay;
  #entries: readonly Entry[] = [];
  /** What the browser's Forward button brings back. */
  #ahead: readonly Entry[] = [];
  #wasCleared = false;
  #isOnFirstChild = true;
  #history?: HistoryLink;
  #reported?: Entry;
  readonly #onChange: () => void;

  constructor(stack: HTMLElement, onChange: () => void) {
    this.#stack = stack;
    this.#onChange = onChange;
    this.#display = new PageDisplay(stack);
    this.loads = new LoadQueue(onChange);
  }

  /** Without pages that others took out, and on the first child, unless a call chose the root. */
  get entries(): readonly Entry[] {
    const kept = this.#entries.filter(({ page }) => page.parentNode === this.#stack);
    const first = this.#firstChild;
    const needsRoot = kept.length === 0 ? !this.#wasCleared : this.#isOnFirstChild;
    if (!first || !needsRoot || kept.some(({ page }) => page === first)) return rebased(kept);
    const above = kept.filter((entry) => entry !== this.#entries[0]);
    return [{ page: first, level: 0, isOwned: false }, ...above];
  }

  /** Takes in a change of the children, or of the columns. */
  refresh(): void {
    this.#change(this.entries);
  }

  /** `position` is asked once the page has loaded. It may give nothing, to drop the page. */
  open(
    source: PageSource,
    properties: object | undefined,
    position: (entries: readonly Entry[]) => Position | undefined,
  ): Promise<HTMLElement | null> {
    return this.loads.add(source, (reference) => {
      const { entries } = this;
      const [page, where] = [pageFor(this.#stack, reference), position(entries)];
      if (!page || !where) return null;
      Object.assign(page, { hidden: false }, properties);
      const index = entries.findIndex((entry) => entry.page === page);
      this.#ahead = [];
      const staysPut = index === where.keep && entries[index]?.level === where.level;
      if (index >= 0 && (index < where.keep || staysPut)) {
        this.#change(entries.slice(0, index + 1), 'back');
      } else {
        const isOwned = page.parentNode !== this.#stack || this.#display.owns(page);
        this.#change(
          [...entries.slice(0, where.keep), { page, level: where.level, isOwned }],
          'forward',
        );
      }
      return page;
    });
  }

  cutTo(depth: number): void {
    const { entries } = this;
    this.loads.cancelAll();
    if (depth >= entries.length) return;
    this.#wasCleared = depth === 0;
    this.#ahead = this.#history && depth > 0 ? [...entries.slice(depth), ...this.#ahead] : [];
    this.#change(entries.slice(0, depth), 'back');
  }

  followHistory(view: Window | null): void {
    if (!!view === !!this.#history) return;
    this.#history?.end();
    this.#history = view
      ? new HistoryLink(view, {
          depth: (): number => this.#entries.length,
          travelTo: (depth): void => this.#travelTo(depth),
        })
      : undefined;
  }

  get #firstChild(): HTMLElement | undefined {
    for (const child of this.#stack.children) {
      if (isContent(child) && !child.hidden && !this.#display.owns(child)) return child;
    }
    return undefined;
  }

  #travelTo(depth: number): void {
    const { entries } = this;
    if (depth <= entries.length) {
      this.cutTo(depth);
      return;
    }
    const returning = this.#ahead.slice(0, depth - entries.length);
    this.#ahead = this.#ahead.slice(returning.length);
    const isThere = ({ page, isOwned }: Entry): boolean =>
      page.parentNode === this.#stack || (isOwned && !page.parentNode);
    this.#change([...entries, ...returning.filter(isThere)], 'forward');
  }

  #change(entries: readonly Entry[], direction?: Direction): void {
    const stack = this.#stack;
    const before = this.#entries;
    this.#entries = entries;
    this.#wasCleared &&= entries.length === 0;
    this.#isOnFirstChild = entries[0]?.page === this.#firstChild;
    this.#tellPlaces(before);
    this.#display.show(entries, this.columns, direction);
    this.#history?.sync();

    const top = entries.at(-1);
    if (top?.page === this.#reported?.page) return;
    this.#reported = top;
    queueMicrotask(this.#onChange);
    emit(stack, 'u-current-changed', { index: entries.length - 1, item: top?.page });
  }

  /** Only the headers of pages whose place has changed have to render again. */
  #tellPlaces(before: readonly Entry[]): void {
    const [stack, entries] = [this.#stack, this.#entries];
    const kept = new Set(entries.map(({ page }) => page));
    const changed = before
      .map(({ page }) => page)
      .filter((page) => !kept.has(page) && places.byPage.get(page)?.stack === stack);
    for (const page of changed) places.byPage.delete(page);
    entries.forEach(({ page }, index) => {
      const [isRoot, covers] = [index === 0, coversAnother(entries, index, this.columns)];
      const old = places.byPage.get(page);
      if (old?.stack === stack && old.isRoot === isRoot && !!old.goBack === covers) return;
      const goBack = (): void => this.cutTo(this.#entries.findIndex((each) => each.page === page));
      places.byPage.set(page, { stack, isRoot, goBack: covers ? goBack : undefined });
      changed.push(page);
    });
    if (changed.length > 0) for (const listener of places.listeners) listener(changed);
  }
}
