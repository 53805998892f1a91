import { focusedElement } from '../../a11y/tab-stops.js';
import { outerSize } from '../../dom/along-axis.js';
import { encloses } from '../../dom/flat-tree.js';
import { reducesMotion } from '../../dom/motion.js';
import { durations } from '../../tokens/motion.js';
import { easingNamed } from '../../util/easings.js';
import { clamp } from '../../util/range.js';
import type { Line } from '../../virtual/line.js';
import type { ListContext } from './list-context.js';

interface ExpansionOwner extends ListContext {
  readonly focus: { take(): void; retreatTo(row: Line | undefined): void };
}

/** The row as it was before it grew. */
interface Origin {
  /** From the start of the view to the row, with its heading. */
  readonly distance: number;
  readonly size: number;
}

function between(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** Grows one row to fill a list's view, and shrinks it back to the place that it came from. */
export class FillExpansion {
  /** The row that is grown, if only in part; -1 for none. */
  index = -1;

  readonly #list: ExpansionOwner;
  #origin?: Origin;
  /** From 0, closed, to 1, open. */
  #progress = 0;
  #isStepping = false;

  constructor(list: ExpansionOwner) {
    this.#list = list;
  }

  /** Follows the list's `expandedIndex`. `lastIndex` is where the grown row's item is now. */
  update(lastIndex: number): void {
    const { items, filled } = this.#list.data;
    const wanted = items.has(filled.first) ? filled.first : -1;
    // If the grown row's item has gone, scroll the next row to where that one started from.
    if (lastIndex < 0) this.#returnToOrigin();
    this.index = lastIndex;
    if (lastIndex < 0 || (wanted >= 0 && wanted !== lastIndex)) this.#open(wanted);
    this.#lock();
    if (this.#progress === this.#target) return;
    if (this.#target === 0) this.#list.focus.retreatTo(this.#list.layout.lineAt(this.index));
    if (!this.#animates) this.#advance(1);
    else if (!this.#isStepping) this.#requestStep(performance.now());
  }

  /** Gives the row its size. */
  draw(): void {
    const { view, frame } = this.#list.layout;
    if (!this.#origin || view.size === 0) return;
    const size = between(this.#origin.size, view.size - frame.inset, this.#share);
    frame.box('window').style.setProperty('--_filled', `${size}px`);
  }

  get #target(): number {
    return this.index >= 0 && this.#list.data.filled.first === this.index ? 1 : 0;
  }

  get #share(): number {
    return easingNamed('in-out-quad')?.(this.#progress) ?? this.#progress;
  }

  get #animates(): boolean {
    return this.#list.layout.view.size > 0 && !reducesMotion();
  }

  #open(index: number): void {
    const { host, layout, data, focus } = this.#list;
    const { sizes, view, axis } = layout;
    this.index = index;
    this.#progress = 0;
    this.#origin = undefined;
    if (index < 0) return;
    const row = layout.lineAt(index);
    const distance = sizes.offsetOf(index) - view.start;
    const isInView = row && distance > -sizes.sizeOf(index) && distance < view.size;
    this.#origin = {
      distance: isInView ? distance : 0,
      size: row ? outerSize(row.box, axis.name) : sizes.sizeOf(index),
    };
    data.current.set(index);
    // The header and the footer are about to be inert, which would drop a focus that is in them.
    if (encloses(host, focusedElement(host.ownerDocument))) focus.take();
  }

  #lock(): void {
    const { layout } = this.#list;
    const origin = this.#origin;
    const distance = (): number => {
      const heading = outerSize(layout.lineAt(this.index)?.heading, layout.axis.name);
      return between(origin?.distance ?? 0, layout.frame.inset - heading, this.#share);
    };
    layout.lockedAnchor = origin && { index: this.index, distance };
  }

  #requestStep(since: number): void {
    this.#isStepping = true;
    requestAnimationFrame((now) => {
      this.#advance(Math.max(0, now - since) / durations.brisk);
      const isDone = this.#progress === this.#target;
      this.#isStepping = false;
      if (isDone) {
        this.#list.host.requestUpdate();
      } else {
        this.#requestStep(now);
        this.#list.layout.update();
      }
    });
  }

  #advance(step: number): void {
    this.#progress = clamp(this.#progress + (this.#target ? step : -step), 0, 1);
    if (this.#target === 1 || this.#progress > 0) return;
    this.#returnToOrigin();
    this.#open(-1);
    this.#lock();
  }

  #returnToOrigin(): void {
    const { layout, data } = this.#list;
    const [origin, index] = [this.#origin, Math.min(this.index, data.items.count - 1)];
    if (origin && index >= 0) layout.setTarget({ index, distance: () => origin.distance });
  }
}
