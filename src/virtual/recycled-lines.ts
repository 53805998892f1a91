import type { IndexRange } from '../collection/index-set.js';
import { BoxHolder, createBox, type HolderOptions } from './box-holder.js';
import { lateDrawers } from './late-drawers.js';
import { allLines, type Line, type LineKeys, type LineSource } from './line.js';

export interface RecyclerOwner {
  readonly host: HTMLElement;
  readonly holder: HolderOptions;
  readonly keys: () => LineKeys;
  /** Draws a line's content into a box, over whatever is there. */
  readonly draw: (box: HTMLElement, index: number) => void;
  /** Draws what stands in for an item that has yet to load. Unset, `draw` does that too. */
  readonly drawPlaceholder?: (box: HTMLElement, index: number) => void;
  readonly onDrawError: (index: number, error: unknown) => void;
  /** Whether a line must stay when it leaves the window. */
  readonly keeps: (line: Line) => boolean;
  readonly headingFor: (line: Line) => HTMLElement | undefined;
}

/**
 * After these, a line must not show another item: it holds something of the user's, or the
 * browser may give the focus back to it.
 */
const userEvents = ['input', 'change', 'toggle', 'focusin'];

/** The lines that the engine draws, in boxes that it reuses as they leave the window. */
export class RecycledLines implements LineSource {
  readonly isVirtual = true;
  readonly belongsToPage = false;
  lines: Line[] = [];
  retainedLines: Line[] = [];

  readonly #owner: RecyclerOwner;
  readonly #holder: BoxHolder;
  readonly #listening = new AbortController();
  /** Lines that are not on the page, ready for another item. */
  #spare: Line[] = [];
  readonly #unrecyclable = new WeakSet<Line>();
  readonly #stale = new Set<Line>();
  readonly #misplaced = new Set<Line>();

  constructor(owner: RecyclerOwner) {
    this.#owner = owner;
    this.#holder = new BoxHolder(owner.host, owner.holder);
    const options = { capture: true, signal: this.#listening.signal };
    const onUse = ({ target }: Event): void => {
      const line = allLines(this).find(({ box }) => box.contains(target as Node));
      if (line) this.#unrecyclable.add(line);
    };
    for (const type of userEvents) owner.host.addEventListener(type, onUse, options);
  }

  show({ start, end }: IndexRange): void {
    const isInside = ({ index }: Line): boolean => index >= start && index < end;
    const kept = new Map<number, Line>();
    const leaving: Line[] = [];
    for (const line of allLines(this)) {
      if (isInside(line) || (line.index >= 0 && this.#owner.keeps(line)))
        kept.set(line.index, line);
      else leaving.push(line);
    }
    const reusable = [...this.#spare, ...leaving].filter((line) => !this.#unrecyclable.has(line));
    for (const line of leaving) this.#detach(line);

    this.lines = [];
    for (let index = start; index < end; index++) {
      this.lines.push(kept.get(index) ?? this.#take(reusable.pop(), index));
    }
    this.#spare = reusable.slice(0, end - start);
    this.retainedLines = [...kept.values()].filter((line) => !isInside(line));
    for (const line of this.#stale) this.#draw(line);
    this.#arrange();
  }

  renumber(indexes: readonly number[]): void {
    const moves = allLines(this).map((line, at) => ({ line, index: indexes[at] ?? -1 }));
    let highest = -1;
    for (const { line, index } of moves.sort(
      (first, second) => first.line.index - second.line.index,
    )) {
      if (index < highest) this.#misplaced.add(line);
      highest = Math.max(highest, index);
      line.index = index;
      this.#stale.add(line);
    }
  }

  release(): void {
    this.#listening.abort();
    for (const line of allLines(this)) this.#detach(line);
    this.#holder.element.remove();
  }

  #take(used: Line | undefined, index: number): Line {
    const line = used ?? {
      index,
      key: undefined,
      box: createBox(this.#owner.host, this.#owner.holder),
      isMeasured: false,
    };
    line.index = index;
    this.#stale.add(line);
    return line;
  }

  #detach(line: Line): void {
    line.box.remove();
    line.heading?.remove();
    lateDrawers.get(this.#owner.host)?.onLeave(line.box);
    this.#stale.delete(line);
  }

  #draw(line: Line): void {
    const { keys, draw, drawPlaceholder, onDrawError, headingFor } = this.#owner;
    const key = keys().keyAt(line.index);
    this.#stale.delete(line);
    line.drawing = Object.is(key, line.key) ? 'same-key' : 'another-key';
    line.key = key;
    line.isMeasured = false;
    const isPlaceholder = !keys().isLoaded(line.index);
    if (drawPlaceholder && isPlaceholder !== (line.isPlaceholder ?? isPlaceholder))
      this.#replaceBox(line);
    line.isPlaceholder = isPlaceholder;
    try {
      ((isPlaceholder && drawPlaceholder) || draw)(line.box, line.index);
      line.box.removeAttribute('data-failed');
    } catch (error) {
      onDrawError(line.index, error);
      // The box may show parts of both this item and the last, so replace it.
      this.#replaceBox(line);
      line.box.toggleAttribute('data-failed', true);
    }
    line.drawing = undefined;

    const heading = headingFor(line);
    if (heading !== line.heading) line.heading?.remove();
    line.heading = heading;
  }

  #replaceBox(line: Line): void {
    line.box.remove();
    line.box = createBox(this.#owner.host, this.#owner.holder);
  }

  /** Keeps the children in reading order, and moves no line that is in order already. */
  #arrange(): void {
    const lines = allLines(this).sort((first, second) => second.index - first.index);
    if (lines.length === 0) return;
    const holder = this.#holder.attach();
    let next: Node | null = null;
    for (const line of lines) {
      const { box, heading } = line;
      if (box.parentNode !== holder || this.#misplaced.has(line)) holder.insertBefore(box, next);
      if (heading && heading.nextSibling !== box) holder.insertBefore(heading, box);
      next = heading ?? box;
    }
    this.#misplaced.clear();
  }
}
