import { finishRendering } from '../dom/finish-rendering.js';
import { sizingQueue } from '../dom/layout-queue.js';
import { ResizeWatcher } from '../dom/resize-watcher.js';
import { QuietTimer } from '../dom/timers.js';
import type { Row, RowSource } from './line.js';
import type { ScrollPhysicsController } from '../scroll/scroll-physics-controller.js';
import type { AxisName } from '../util/point.js';
import { clamp } from '../util/range.js';
import {
  anchorAcross,
  anchorIn,
  listEnd,
  listStart,
  viewStartFor,
  type Anchor,
  type Move,
} from './anchor.js';
import { LongAxis } from './long-axis.js';
import { outerSize } from './measure.js';
import { RowFrame } from './line-frame.js';
import { RowSizes } from './line-sizes.js';
import {
  sameRange,
  stretchedTo,
  suits,
  windowFor,
  type RowRange,
  type View,
} from './line-window.js';

export interface LayoutOwner {
  readonly host: HTMLElement;
  readonly physics: ScrollPhysicsController;
  readonly axisName: () => AxisName;
  readonly source: () => RowSource;
  /** A row that the window must stretch to, or -1. */
  readonly heldIndex: () => number;
  /** The rows have changed, and are about to be measured. */
  readonly onRows: () => void;
  /** The rows are in their places. */
  readonly onLayout: () => void;
  /** The view has moved, or the rows in it. */
  readonly onView: () => void;
}

/** A scroll is over after this many milliseconds without a move. */
const pause = 150;

/** Each pass renders rows by their estimated sizes, and learns whether they fill the view. */
const mostPasses = 8;

/** A list with no height of its own would show every row. It is taken to see this much. */
export const longestView = 10_000;

/** A hidden list renders for this view, so that it is not blank in the frame that shows it. */
const hiddenView: View = { start: 0, size: 600 };

/** Chooses the rows that a list renders, measures them, and keeps what is in view still. */
export class RowLayout {
  readonly sizes = new RowSizes();
  readonly axis: LongAxis;
  readonly frame: RowFrame;
  range: RowRange = { start: 0, end: 0 };
  /** Outranks every other anchor for as long as it is set. */
  lock?: Anchor;
  /** True during a smooth scroll by script, which a write to the scroller would cut short. */
  glides = false;
  /** True while the application's delegates and listeners may be running, in the midst of a layout. */
  isBusy = false;

  readonly #owner: LayoutOwner;
  readonly #watcher = new ResizeWatcher(
    (entries) => this.#onResize(entries.map(({ target }) => target)),
    'border-box',
  );
  readonly #scrolling = new QuietTimer(pause, () => this.#onRest());
  /** Holds until the list is at rest, since the row may take a while to reach its size. */
  #goal?: Anchor;
  #reachedGoal = false;
  /** The anchor that was chosen before the model changed. */
  #carried?: Anchor;
  #frameRequested = false;

  constructor(owner: LayoutOwner) {
    this.#owner = owner;
    this.axis = new LongAxis(owner.host, owner.axisName, () => this.#onScroll());
    this.frame = new RowFrame(owner.host, this.axis, owner.physics.settings);
    owner.host.addEventListener('scroll', () => this.#onScroll());
  }

  get view(): View {
    const { axis, frame } = this;
    return {
      start: axis.position - frame.margin - frame.head,
      size: Math.min(axis.view, longestView),
    };
  }

  /** Has the next `update()` that can measure the list scroll until an anchor holds. */
  aimAt(anchor: Anchor): void {
    this.follow();
    this.#goal = anchor;
    this.#reachedGoal = false;
  }

  /** Prepares for a new model. `update()` must follow. */
  renumber(count: number, moves: readonly Move[]): void {
    this.follow();
    const { anchor, shift } = anchorAcross(moves, this.sizes, this.view);
    // As on a page, what is added at the start shows when the start is in view.
    const isAtStart = this.view.start <= 0;
    this.#carried = isAtStart ? undefined : anchor;
    if (this.#reachedGoal) this.#goal = undefined;
    this.sizes.renumber(count, shift);
    const moved = (index: number): number => clamp(index + (isAtStart ? 0 : shift), 0, count);
    this.range = { start: moved(this.range.start), end: moved(this.range.end) };
  }

  /** Forgets every length as the list changes its axis, and keeps the same row at the start. */
  turn(changeAxis: () => void): void {
    const { start } = this.view;
    const index = this.sizes.indexAt(start);
    changeAxis();
    this.sizes.clear();
    this.frame.reset();
    this.axis.markLost();
    if (!this.#goal) this.aimAt(start > 0 ? { index, distance: (): number => 0 } : listStart);
  }

  /** Renders, measures and places the rows afresh. */
  update(): void {
    if (this.isBusy) this.#updateNextFrame();
    if (this.isBusy || !this.#owner.host.isConnected) return;
    this.follow();
    for (const row of this.#owner.source().rows) row.isMeasured = false;
    this.#layOut();
    this.#owner.physics.sync();
  }

  disconnect(): void {
    this.#watcher.watch();
    this.#scrolling.cancel();
    this.axis.markLost();
  }

  get #isComplete(): boolean {
    return this.#owner.source().rows.length === this.sizes.count;
  }

  /** Takes in any scrolling. */
  follow(): void {
    this.axis.follow();
    const move = this.axis.takeMove();
    if (!move) return;
    this.#goal = move === 'end' ? listEnd : undefined;
    this.#reachedGoal = true;
    this.#scrolling.restart();
  }

  #onScroll(): void {
    if (this.isBusy) return;
    this.follow();
    const { axis, sizes } = this;
    if (axis.view === 0) return;
    const { rows, isVirtual } = this.#owner.source();
    if (axis.endAtOdds || (isVirtual && !suits(this.range, sizes, this.view))) {
      this.#layOut();
    } else {
      this.#placeWindow(rows);
      this.#owner.onView();
    }
  }

  #onRest(): void {
    this.glides = false;
    const goal = this.#goal && clamp(this.#goal.index, 0, this.sizes.count - 1);
    const isShown = this.#owner.source().rows.some(({ index }) => index === goal);
    if (this.#reachedGoal && isShown) this.#goal = undefined;
    this.update();
  }

  /** Only moves the window. Resizing anything from here would be a loop error for its observers. */
  #onResize(elements: Element[]): void {
    const { rows } = this.#owner.source();
    const resized = rows.filter(
      (row) =>
        elements.some((element) => element === row.box || element === row.heading) &&
        Math.abs(this.#sizeOf(row) - this.sizes.sizeOf(row.index)) > 0.01,
    );
    if (resized.length === 0 && !this.frame.surroundings.some((box) => elements.includes(box)))
      return;
    this.follow();
    if (this.axis.view === 0) return;
    const anchor = this.#anchor();
    for (const row of resized) row.isMeasured = false;
    this.#measure(rows);
    this.#hold(anchor);
    if (this.#isComplete) this.axis.settle();
    this.#placeWindow(rows);
    this.#updateNextFrame();
  }

  #updateNextFrame(): void {
    if (this.#frameRequested) return;
    this.#frameRequested = true;
    requestAnimationFrame(() => {
      this.#frameRequested = false;
      this.update();
    });
  }

  #layOut(): void {
    this.isBusy = true;
    try {
      if (this.axis.view > 0) this.#fill();
      else this.#show(this.range.end > 0 ? this.range : this.#windowFor(hiddenView));
    } finally {
      this.isBusy = false;
    }
    const { rows } = this.#owner.source();
    const boxes = rows.flatMap(({ box, heading }) => (heading ? [box, heading] : box));
    this.#watcher.watch([...this.frame.surroundings, ...boxes]);
    this.#owner.onLayout();
    this.#owner.onView();
  }

  #fill(): void {
    const anchor = this.#anchor();
    this.#carried = undefined;
    this.#hold(anchor);
    for (let pass = 0; pass < mostPasses; pass++) {
      const range = this.#windowFor(this.view);
      if (pass > 0 && sameRange(range, this.range)) break;
      const rows = this.#show(range);
      // If the estimates hold, this spares the frame a second layout.
      this.#placeWindow(rows);
      this.#measure(rows);
      this.sizes.review(range.start, range.end);
      this.#hold(anchor);
    }
    this.#fitScroller();
    this.#placeWindow(this.#owner.source().rows);
    if (this.#goal && !this.#reachedGoal) this.#scrolling.restart();
    this.#reachedGoal = true;
  }

  #fitScroller(): void {
    const { axis, frame, sizes } = this;
    const isAtRest = !this.#scrolling.running || !this.#reachedGoal;
    if (isAtRest || this.#isComplete) frame.settle(sizes.total, this.#isComplete);
    else if (!this.glides) frame.meetEnds(sizes.total);
    else if (axis.endAtOdds) {
      // The rows slip instead, which cannot be seen at this speed.
      axis.slipTo(axis.position - axis.shift + (axis.endAtOdds === 'end' ? axis.surplus : 0));
      this.#updateNextFrame();
    }
  }

  #windowFor(view: View): RowRange {
    const { sizes, range } = this;
    return this.#owner.source().isVirtual
      ? stretchedTo(windowFor(sizes, view, range), this.#owner.heldIndex())
      : { start: 0, end: sizes.count };
  }

  #show(range: RowRange): readonly Row[] {
    const source = this.#owner.source();
    this.range = range;
    source.show(range);
    this.#owner.onRows();
    return source.rows;
  }

  #anchor(): Anchor {
    const chosen = this.lock ?? this.#goal ?? this.#carried;
    if (chosen) return chosen;
    const { view, axis, frame } = this;
    if (view.start > 0) return anchorIn(this.sizes, view, this.range);
    const { position } = axis;
    return position > 0
      ? { index: 0, distance: () => frame.margin + frame.head - position }
      : listStart;
  }

  #hold(anchor: Anchor): void {
    const { axis, frame, sizes } = this;
    const before = frame.margin + frame.head;
    const range = Math.max(0, before + sizes.total + frame.foot - axis.view);
    const position = before + viewStartFor(anchor, sizes, this.view.size);
    axis.slipTo(clamp(position, 0, range));
    frame.noteTotal(sizes.total);
  }

  #measure(rows: readonly Row[]): void {
    const changed = rows.filter(({ isMeasured }) => !isMeasured);
    for (const { box, heading } of changed) {
      finishRendering(box);
      if (heading) finishRendering(heading);
    }
    sizingQueue.flush();
    for (const row of changed) {
      this.sizes.set(row.index, this.#sizeOf(row));
      row.isMeasured = true;
    }
    this.frame.measure();
  }

  #sizeOf({ box, heading }: Row): number {
    return outerSize(box, this.axis.name) + outerSize(heading, this.axis.name);
  }

  #placeWindow([first]: readonly Row[]): void {
    this.frame.placeWindow(this.sizes.offsetOf(first?.index ?? 0));
  }
}
