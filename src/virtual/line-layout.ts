import type { IndexRange } from '../collection/index-set.js';
import { outerSize } from '../dom/along-axis.js';
import { finishRendering } from '../dom/finish-rendering.js';
import { sizingQueue } from '../dom/layout-queue.js';
import { BoxObserver, ResizeWatcher } from '../dom/resize-watcher.js';
import { QuietTimer } from '../dom/timers.js';
import type { AxisName } from '../util/point.js';
import { clamp } from '../util/range.js';
import {
  anchorAcross,
  anchorFor,
  anchorIn,
  listEnd,
  listStart,
  viewStartFor,
  type Anchor,
  type Move,
  type PositionMode,
} from './anchor.js';
import { awaitsDrawing, lateDrawers } from './late-drawers.js';
import { LineFrame, type FrameOwner } from './line-frame.js';
import type { Sizes } from './line-sizes.js';
import { coversView, sameRange, stretchedTo, windowFor, type View } from './line-window.js';
import { allLines, type Line, type LineSource } from './line.js';
import { LongAxis } from './long-axis.js';

export interface LayoutOwner extends FrameOwner {
  /** How much of the start of the view a sticky heading would cover, with a line scrolled to there. */
  readonly stickyInset: (index: number) => number;
  /** How much of the end of the view a sticky footer covers. */
  readonly stickyEndInset: () => number;
  /** Fits the lines to the view's width. If that moves items among lines, it says which to keep still. */
  readonly fitAcross: () => Anchor | undefined;
  /** The line that is being dragged, and so must stay rendered, or -1. */
  readonly draggedIndex: () => number;
  /** Updates the host at once, which must call `update()`. */
  readonly commit: () => void;
  /** The lines have changed, and are about to be measured. */
  readonly onRender: () => void;
  /** The lines are in their places. */
  readonly onLayout: () => void;
  /** The view has moved, or the lines in it. */
  readonly onView: () => void;
}

/** A scroll is over after this many milliseconds without a move. */
const pause = 150;

/** Each pass renders lines by their estimated sizes, and learns whether they fill the view. */
const mostPasses = 8;

/** A host with no height of its own would render every line, so its view counts as at most this. */
export const longestView = 10_000;

/** A hidden host renders for this view, so that it is not blank in the frame that shows it. */
const hiddenView: View = { start: 0, size: 600 };

/** Chooses the lines to render, measures them, and keeps what is in view still as sizes change. */
export class LineLayout {
  readonly sizes: Sizes;
  readonly axis: LongAxis;
  readonly frame: LineFrame;
  source: LineSource;
  range: IndexRange = { start: 0, end: 0 };
  /** Holds the view in one place for as long as it is set, whatever else asks to scroll. */
  lockedAnchor?: Anchor;
  /** True during a smooth scroll by script, which a write to the scroller would cut short. */
  isSmoothScrolling = false;
  /** True during a layout. That runs the application's code, which must not start another. */
  isBusy = false;

  readonly #owner: LayoutOwner;
  readonly #watcher = new ResizeWatcher(
    (entries) => this.#onResize(entries.map(({ target }) => target)),
    new BoxObserver('border-box'),
  );
  readonly #scrolling = new QuietTimer(pause, () => this.#onRest());
  /** Where to scroll to. It is kept until scrolling ends, since its line may still change size. */
  #target?: Anchor;
  #reachedTarget = false;
  /** Chosen while the old model's lines were still rendered, for the first layout of the new one. */
  #anchorInNewModel?: Anchor;
  /** That of a layout which waits for a framework to fill its lines. */
  #anchorToResume?: Anchor;
  #frameRequested = false;

  constructor(owner: LayoutOwner, sizes: Sizes, source: LineSource) {
    this.#owner = owner;
    this.sizes = sizes;
    this.source = source;
    this.axis = new LongAxis(owner.host, () => this.#onScroll());
    this.frame = new LineFrame(owner, this.axis);
    owner.host.addEventListener('scroll', () => this.#onScroll());
  }

  get view(): View {
    const { axis, frame } = this;
    return {
      start: axis.position - frame.margin - frame.head,
      size: Math.min(axis.view, longestView),
    };
  }

  lineAt(index: number): Line | undefined {
    return allLines(this.source).find((line) => line.index === index);
  }

  lineOf(node: Node | null): Line | undefined {
    return allLines(this.source).find(({ box }) => box.contains(node));
  }

  /** The anchor that brings a line to a place in the view; none if it is there already. */
  anchorFor(index: number, mode: PositionMode): Anchor | undefined {
    const inset = (): number => this.frame.inset + this.#owner.stickyInset(index);
    this.#followScroll();
    return anchorFor(index, mode, this.sizes, this.view, inset, this.#owner.stickyEndInset);
  }

  /** Scrolls a line into view, and updates the host at once even if there is no need to scroll. */
  reveal(index: number, mode: PositionMode = 'contain'): void {
    const anchor = this.anchorFor(index, mode);
    if (anchor) this.scrollTo(anchor);
    else this.#owner.commit();
  }

  scrollTo(anchor: Anchor): void {
    this.#owner.physics.cancelFlick();
    this.setTarget(anchor);
    this.#owner.commit();
  }

  /** Scrolls to an anchor in the next `update()` in which the host is not hidden. */
  setTarget(anchor: Anchor): void {
    this.#followScroll();
    this.#target = anchor;
    this.#reachedTarget = false;
  }

  /** Prepares for a new model. `update()` must follow. */
  renumber(count: number, moves: readonly Move[]): void {
    this.#followScroll();
    this.#anchorToResume = undefined;
    const { anchor, shift } = anchorAcross(moves, this.sizes, this.view);
    // While the start is in view, lines that are added there push the others on, as on a page.
    const isAtStart = this.view.start <= 0;
    this.#anchorInNewModel = isAtStart ? undefined : anchor;
    const awaitsTarget = count === this.sizes.count && this.#targetLine?.isPlaceholder;
    if (this.#reachedTarget && !awaitsTarget) this.#target = undefined;
    this.sizes.renumber(count, shift);
    const moved = (index: number): number => clamp(index + (isAtStart ? 0 : shift), 0, count);
    this.range = { start: moved(this.range.start), end: moved(this.range.end) };
  }

  /** A new axis makes every size unknown. The same line stays at the start of the view. */
  setAxis(name: AxisName): void {
    if (name === this.axis.name) return;
    const { start } = this.view;
    const index = this.sizes.indexAt(start);
    this.axis.name = name;
    this.sizes.clear?.();
    this.frame.reset();
    this.axis.markLost();
    if (!this.#target) this.setTarget(start > 0 ? { index, distance: (): number => 0 } : listStart);
  }

  /** Renders, measures and places the lines afresh. */
  update(): void {
    if (this.isBusy) this.#updateNextFrame();
    if (this.isBusy || !this.#owner.host.isConnected) return;
    this.#followScroll();
    for (const line of this.source.lines) line.isMeasured = false;
    this.#layOut();
    this.#owner.physics.sync();
  }

  disconnect(): void {
    this.#watcher.watch();
    this.#scrolling.cancel();
    this.axis.markLost();
  }

  /** Whether every line is rendered. */
  get #isComplete(): boolean {
    return this.source.lines.length === this.sizes.count && !awaitsDrawing(this.#owner.host);
  }

  get #targetLine(): Line | undefined {
    const target = this.#target && clamp(this.#target.index, 0, this.sizes.count - 1);
    return this.source.lines.find(({ index }) => index === target);
  }

  /** A scroll replaces the target. One that reaches the end stays there as sizes are corrected. */
  #followScroll(): void {
    this.axis.follow();
    const move = this.axis.takeMove();
    if (!move) return;
    this.#anchorToResume = undefined;
    this.#target = move === 'end' ? listEnd : undefined;
    this.#reachedTarget = true;
    this.#scrolling.restart();
  }

  #onScroll(): void {
    if (this.isBusy) return;
    this.#followScroll();
    const { axis, sizes } = this;
    if (axis.view === 0) return;
    const { lines, isVirtual } = this.source;
    if (axis.mismatchedEnd || (isVirtual && !coversView(this.range, sizes, this.view))) {
      this.#layOut();
    } else {
      this.#placeWindow(lines);
      this.#owner.onView();
    }
  }

  #onRest(): void {
    this.isSmoothScrolling = false;
    const line = this.#targetLine;
    if (this.#reachedTarget && line && !line.isPlaceholder) this.#target = undefined;
    this.update();
  }

  /** Only moves the window. Resizing a box here would raise a ResizeObserver loop error. */
  #onResize(elements: Element[]): void {
    const { lines } = this.source;
    const resized = lines.filter(
      (line) =>
        elements.some((element) => element === line.box || element === line.heading) &&
        Math.abs(this.#sizeOf(line) - this.sizes.sizeOf(line.index)) > 0.01,
    );
    if (resized.length === 0 && !this.frame.surroundings.some((box) => elements.includes(box)))
      return;
    this.#followScroll();
    if (this.axis.view === 0) return;
    const anchor = this.#chooseAnchor();
    for (const line of resized) line.isMeasured = false;
    this.#measure(lines);
    this.#applyAnchor(anchor);
    if (this.#isComplete) this.axis.settle();
    this.#placeWindow(lines);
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
      if (this.axis.view > 0) this.#fillView();
      else this.#show(this.range.end > 0 ? this.range : this.#windowFor(hiddenView));
    } finally {
      this.isBusy = false;
    }
    const { lines } = this.source;
    const boxes = lines.flatMap(({ box, heading }) => (heading ? [box, heading] : box));
    this.#watcher.watch([...this.frame.surroundings, ...boxes]);
    this.#owner.onLayout();
    this.#owner.onView();
  }

  #fillView(): void {
    const refitted = this.#owner.fitAcross();
    this.#anchorInNewModel ??= refitted;
    const anchor = this.#chooseAnchor();
    this.#anchorInNewModel = this.#anchorToResume = undefined;
    this.#applyAnchor(anchor);
    for (let pass = 0; pass < mostPasses; pass++) {
      const range = this.#windowFor(this.view);
      if (pass > 0 && sameRange(range, this.range)) break;
      const lines = this.#show(range);
      // Place it before measuring: if the estimates were right, the frame needs no second layout.
      this.#placeWindow(lines);
      if (awaitsDrawing(this.#owner.host)) {
        this.#anchorToResume = anchor;
        break;
      }
      this.#measure(lines);
      this.sizes.review?.(range.start, range.end);
      this.#applyAnchor(anchor);
    }
    this.#fitScroller();
    this.#placeWindow(this.source.lines);
    if (this.#target && !this.#reachedTarget) this.#scrolling.restart();
    this.#reachedTarget = true;
  }

  #fitScroller(): void {
    const { axis, frame, sizes } = this;
    const isAtRest = !this.#scrolling.running || !this.#reachedTarget;
    if (isAtRest || this.#isComplete) frame.settle(sizes.total, this.#isComplete);
    else if (!this.isSmoothScrolling) frame.alignEnds(sizes.total);
    else if (axis.mismatchedEnd) {
      // Writing to the scroller would stop it, so move the lines. At this speed that cannot be seen.
      axis.slipTo(axis.position - axis.shift + (axis.mismatchedEnd === 'end' ? axis.surplus : 0));
      this.#updateNextFrame();
    }
  }

  #windowFor(view: View): IndexRange {
    const { sizes, range, source } = this;
    if (!source.isVirtual) return { start: 0, end: sizes.count };
    const near = windowFor(sizes, view, range);
    // The page renders nothing outside the range, so that must reach a line that is being dragged.
    return source.belongsToPage ? stretchedTo(near, this.#owner.draggedIndex()) : near;
  }

  #show(range: IndexRange): readonly Line[] {
    const { source } = this;
    this.range = range;
    source.show(range);
    this.#owner.onRender();
    lateDrawers.get(this.#owner.host)?.onShow(() => this.update());
    return source.lines;
  }

  #chooseAnchor(): Anchor {
    const chosen =
      this.lockedAnchor ?? this.#target ?? this.#anchorInNewModel ?? this.#anchorToResume;
    if (chosen) return chosen;
    const { view, axis, frame } = this;
    if (view.start > 0) return anchorIn(this.sizes, view, this.range);
    // The header is in view, so keep the position itself, even if the header changes size.
    const { position } = axis;
    return position > 0
      ? { index: 0, distance: () => frame.margin + frame.head - position }
      : listStart;
  }

  #applyAnchor(anchor: Anchor): void {
    const { axis, frame, sizes } = this;
    const before = frame.margin + frame.head;
    const range = Math.max(0, before + sizes.total + frame.foot - axis.view);
    const position = before + viewStartFor(anchor, sizes, this.view.size);
    axis.slipTo(clamp(position, 0, range));
    frame.noteTotal(sizes.total);
  }

  #measure(lines: readonly Line[]): void {
    const changed = lines.filter(({ isMeasured }) => !isMeasured);
    for (const { box, heading } of changed) {
      finishRendering(box);
      if (heading) finishRendering(heading);
    }
    sizingQueue.flush();
    for (const line of changed) {
      this.sizes.set?.(line.index, this.#sizeOf(line));
      line.isMeasured = true;
    }
    this.frame.measure();
  }

  #sizeOf({ box, heading }: Line): number {
    return outerSize(box, this.axis.name) + outerSize(heading, this.axis.name);
  }

  #placeWindow([first]: readonly Line[]): void {
    this.frame.placeWindow(this.sizes.offsetOf(first?.index ?? 0));
  }
}
