import { emit } from '../../core/emit.js';
import { isContent } from '../../layout/takes-room.js';
import { places } from '../../navigation/places.js';
import { coversAnother, rebased, type Entry } from './entries.js';
import { HistoryLink } from './history-link.js';
import { mayLeave } from './leaving.js';
import { LoadQueue } from './load-queue.js';
import { MorphGuard } from './morph-guard.js';
import { PageDisplay, type Direction } from './page-display.js';
import { pageFor, type PageSource } from './page-source.js';
import type { Move } from './route-history.js';
import { announceParams, type Router } from './router.js';
import { sameParams, type PageParams } from './routes.js';

interface WithParams {
  readonly params?: PageParams;
}

/** Where a page goes: on top of the first `keep` entries, at a level. */
export interface InsertionPoint {
  readonly keep: number;
  readonly level: number;
  /** Whether it takes the place of the top page in the browser's history too. */
  readonly replaces?: boolean;
}

/** The pages on a stack. It passes each change on to the display, the headers and the history. */
export class PageList {
  readonly loads: LoadQueue;
  columns = 1;
  router?: Router;

  readonly #stack: HTMLElement;
  readonly #display: PageDisplay;
  readonly #morphGuard: MorphGuard;
  #entries: readonly Entry[] = [];
  /** What the browser's Forward button brings back. */
  #forwardEntries: readonly Entry[] = [];
  #wasCleared = false;
  #isRootFirstChild = true;
  #history?: HistoryLink;
  #reported?: Entry;
  readonly #onChange: () => void;

  constructor(stack: HTMLElement, onChange: () => void) {
    this.#stack = stack;
    this.#onChange = onChange;
    this.#display = new PageDisplay(stack);
    this.#morphGuard = new MorphGuard(stack);
    this.loads = new LoadQueue(onChange);
  }

  /**
   * The entries as the children now stand. Pages that were removed from the DOM are left out, and
   * the first child is the root, unless a method such as `replace()` or `clear()` has changed that.
   */
  get entries(): readonly Entry[] {
    this.#morphGuard.mend();
    const kept = this.#entries.filter(({ page }) => page.parentNode === this.#stack);
    const first = this.#firstChild;
    const needsRoot = kept.length === 0 ? !this.#wasCleared : this.#isRootFirstChild;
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
    position: (entries: readonly Entry[]) => InsertionPoint | undefined,
  ): Promise<HTMLElement | null> {
    return this.loads.add(source, (reference) => {
      const { entries } = this;
      const [page, where] = [pageFor(this.#stack, reference), position(entries)];
      if (!page || !where) return null;
      return this.#put(page, properties, where, true) ? page : null;
    });
  }

  /** Shows pages that a router has chosen. */
  show(entries: readonly Entry[], direction?: Direction): void {
    this.loads.cancelAll();
    this.#change(entries, direction);
  }

  cutTo(depth: number, isAsked = true): void {
    const { entries } = this;
    this.loads.cancelAll();
    if (depth >= entries.length) return;
    if (isAsked && !mayLeave(this, entries.slice(depth), () => this.cutTo(depth, false))) return;
    this.#wasCleared = depth === 0;
    this.#forwardEntries =
      this.#history && depth > 0 ? [...entries.slice(depth), ...this.#forwardEntries] : [];
    this.#change(entries.slice(0, depth), 'back');
  }

  followHistory(view: Window | null): void {
    if (!!view === !!this.#history) return;
    this.#history?.end();
    this.#history = view
      ? new HistoryLink(view, {
          depth: (): number => this.#entries.length,
          traverseTo: (depth): void => this.#traverseTo(depth),
        })
      : undefined;
  }

  get #firstChild(): HTMLElement | undefined {
    for (const child of this.#stack.children) {
      if (isContent(child) && !child.hidden && !this.#display.owns(child)) return child;
    }
    return undefined;
  }

  #put(
    page: HTMLElement,
    properties: object | undefined,
    where: InsertionPoint,
    isAsked: boolean,
  ): boolean {
    const { entries } = this;
    const index = entries.findIndex((entry) => entry.page === page);
    const staysPut = index === where.keep && entries[index]?.level === where.level;
    const goesBack = index >= 0 && (index < where.keep || staysPut);
    // With other parameters, a page leaves what it was showing.
    const { params } = (properties ?? {}) as WithParams;
    const isRenewed = !!params && !sameParams((page as WithParams).params, params);
    const firstAbove = goesBack ? index + 1 : where.keep;
    const leaving = entries.filter((_, at) => (at === index ? isRenewed : at >= firstAbove));
    const move = where.replaces ? 'replace' : 'push';
    const proceed = (): void => void this.#put(page, properties, where, false);
    if (isAsked && !mayLeave(this, leaving, proceed)) return false;

    this.router?.prepare();
    Object.assign(page, { hidden: false }, properties);
    this.#forwardEntries = [];
    const isOwned = page.parentNode !== this.#stack || this.#display.owns(page);
    const above = [...entries.slice(0, where.keep), { page, level: where.level, isOwned }];
    if (goesBack) this.#change(entries.slice(0, index + 1), 'back', isRenewed ? move : undefined);
    else this.#change(above, 'forward', move);
    if (properties && 'params' in properties) announceParams(page);
    return true;
  }

  #traverseTo(depth: number): void {
    const { entries } = this;
    if (depth <= entries.length) {
      this.cutTo(depth);
      return;
    }
    const returning = this.#forwardEntries.slice(0, depth - entries.length);
    this.#forwardEntries = this.#forwardEntries.slice(returning.length);
    const isThere = ({ page, isOwned }: Entry): boolean =>
      page.parentNode === this.#stack || (isOwned && !page.parentNode);
    this.#change([...entries, ...returning.filter(isThere)], 'forward');
  }

  #change(entries: readonly Entry[], direction?: Direction, move?: Move): void {
    this.router?.prepare();
    const stack = this.#stack;
    const before = this.#entries;
    this.#entries = entries;
    this.#wasCleared &&= entries.length === 0;
    this.#isRootFirstChild = entries[0]?.page === this.#firstChild;
    this.#updatePlaces(before);
    this.#display.show(entries, this.columns, direction);
    this.#morphGuard.watch(this.#entries, (page) => this.#display.owns(page));
    this.#history?.sync();
    this.router?.sync(move ?? (direction && 'back'));

    const top = entries.at(-1);
    if (top?.page === this.#reported?.page) return;
    this.#reported = top;
    queueMicrotask(this.#onChange);
    emit(stack, 'u-current-changed', { index: entries.length - 1, item: top?.page });
  }

  /** Only the headers of pages whose place has changed have to render again. */
  #updatePlaces(before: readonly Entry[]): void {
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
