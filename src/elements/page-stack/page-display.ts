import { emit } from '../../core/emit.js';
import { isRightToLeft } from '../../dom/flat-tree.js';
import { keepAttributes } from '../../dom/keep-attributes.js';
import { reducesMotion } from '../../dom/motion.js';
import { contentChildrenOf } from '../../layout/takes-room.js';
import { awaitModalWithin } from '../../overlay/top-layer.js';
import { cssEasing, durations } from '../../tokens/motion.js';
import { columnOf, shownEntries, type Entry } from './entries.js';
import { PageFocus } from './page-focus.js';

/** Marks each page with the column that it shows in. */
export const columnAttribute = 'data-u-column';

export type Direction = 'forward' | 'back';

/** The column of a page that stays drawn, under the others, because it holds an open dialog. */
const beneath = -1;

/** Shows the last page of each column of a stack, hides the others, and animates the change. */
export class PageDisplay {
  readonly #stack: HTMLElement;
  readonly #focus: PageFocus;
  #entries: readonly Entry[] = [];
  #columns = 1;
  /** Pages with their columns. Those that are leaving are still drawn, but are inert already. */
  #shown = new Map<HTMLElement, number>();
  #leaving = new Map<HTMLElement, number>();
  #moving = new Map<HTMLElement, Animation>();
  #marked = new Set<HTMLElement>();
  readonly #owned = new Set<HTMLElement>();
  /** The pages that have been on the stack, and have not been told that they have left it. */
  readonly #present = new Set<HTMLElement>();

  constructor(stack: HTMLElement) {
    this.#stack = stack;
    this.#focus = new PageFocus(stack);
  }

  /** There is no direction, and so no animation, when the children or the columns have changed. */
  show(entries: readonly Entry[], columns: number, direction?: Direction): void {
    const [before, known] = [this.#shown, this.#entries];
    this.#entries = entries;
    for (const { page } of entries) this.#present.add(page);
    this.#shown = new Map(
      shownEntries(entries, columns).map((entry) => [entry.page, columnOf(entry, columns)]),
    );
    this.#columns = columns;
    if (!direction) this.#keepDialogsOf(before.keys());
    const leaving = [...before].filter(([page]) => !this.#shown.has(page));
    const arriving = [...this.#shown.keys()].filter((page) => !before.has(page));
    const moveFocus = this.#focus.leave(leaving.map(([page]) => page));

    for (const { page } of entries.filter(({ isOwned }) => isOwned)) {
      this.#owned.add(page);
      if (page.parentNode !== this.#stack) this.#stack.append(page);
    }
    if (direction || leaving.length > 0) this.#stopAnimations();
    if (direction && before.size > 0 && this.#stack.checkVisibility() && !reducesMotion()) {
      this.#leaving = new Map(leaving);
      this.#animate(direction === 'forward' ? arriving : [...this.#leaving.keys()], direction);
    }
    this.#updatePages();
    const top = entries.at(-1);
    const isNew = direction === 'forward' && !known.some(({ page }) => page === top?.page);
    if (top) moveFocus({ top: top.page, isNew, arriving });
    if (!this.#stack.isConnected) this.#focus.release();
  }

  owns(page: HTMLElement): boolean {
    return this.#owned.has(page);
  }

  #keepDialogsOf(pages: Iterable<HTMLElement>): void {
    for (const page of pages) {
      const isCovered =
        !this.#shown.has(page) && this.#entries.some((entry) => entry.page === page);
      if (isCovered && awaitModalWithin(page, this.#showAgain)) this.#shown.set(page, beneath);
    }
  }

  readonly #showAgain = (): void => this.show(this.#entries, this.#columns);

  #animate(pages: HTMLElement[], direction: Direction): void {
    const away = { opacity: 0, translate: isRightToLeft(this.#stack) ? '-15%' : '15%' };
    const options = { duration: durations.fast, easing: cssEasing };
    const keyframe = { ...away, offset: direction === 'forward' ? 0 : 1 };
    const moving = new Map(pages.map((page) => [page, page.animate([keyframe], options)]));
    this.#moving = moving;
    void Promise.allSettled([...moving.values()].map(({ finished }) => finished)).then(() => {
      if (moving !== this.#moving) return;
      this.#stopAnimations();
      this.#updatePages();
    });
  }

  #stopAnimations(): void {
    for (const animation of this.#moving.values()) animation.cancel();
    this.#moving = new Map();
    this.#leaving.clear();
  }

  /** This waits for a page to slide away, so that a listener may empty it unseen. */
  #announceDepartures(): void {
    const onStack = new Set(this.#entries.map(({ page }) => page));
    const gone = [...this.#present].filter(
      (page) => !onStack.has(page) && !this.#leaving.has(page),
    );
    for (const page of gone) {
      if (this.#present.delete(page)) emit(page, 'u-left', null, { bubbles: true });
    }
  }

  #updatePages(): void {
    this.#announceDepartures();
    const onStack = new Set(this.#entries.map(({ page }) => page));
    for (const page of this.#owned) {
      if (this.#leaving.has(page) || onStack.has(page)) continue;
      this.#owned.delete(page);
      if (page.parentNode === this.#stack) page.remove();
    }
    const pages = new Set(contentChildrenOf(this.#stack));
    for (const page of new Set([...this.#marked, ...pages])) {
      const isOurs = pages.has(page);
      // It may be on another stack by now.
      if (!isOurs && page.parentElement?.matches('u-page-stack, u-adaptive-page-layout')) continue;
      const column = this.#shown.get(page) ?? this.#leaving.get(page);
      const isCovered =
        this.#marked.has(page) && page.inert && page.getAttribute(columnAttribute) === 'none';
      if (isOurs && isCovered && column === undefined) continue;
      keepAttributes(page, {
        inert: isOurs && !this.#shown.has(page),
        [columnAttribute]: isOurs && (column ?? 'none'),
        'data-u-moving': isOurs && this.#moving.has(page),
      });
    }
    this.#marked = pages;
  }
}
