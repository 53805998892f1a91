import {
  readAxis,
  startsAtEnd,
  writeAxis,
  type NativeAxis,
  type AxisReading,
  type VirtualAxis,
} from '../scroll/native-scroller.js';
import type { AxisName } from '../util/point.js';
import { rescale } from './scroll-scale.js';

/** No wheel or finger goes this far in a frame, so a longer move is a jump, and is scaled. */
const longestStep = 25_000;

/** Within this many views of an end, the native scroller must agree on how far away it is. */
const nearness = 2;

export type ListEnd = 'start' | 'end';

/**
 * A position in a list of any length, held as the native scroller's plus a shift. The user moves
 * the native part, one to one. Corrections go into the shift, because writing to a scroller that is
 * in motion would stop it. Positions count from the start of the list, in either text direction.
 */
export class LongAxis implements VirtualAxis {
  name: AxisName = 'y';
  shift = 0;
  /** How much longer the list is than the native content. */
  surplus = 0;

  readonly #scroller: HTMLElement;
  readonly #onWrite: () => void;
  #native: NativeAxis = { offset: 0, range: 0, view: 0 };
  #isReversed = false;
  #isLost = false;
  #slip = 0;
  #move?: ListEnd | 'between';

  constructor(scroller: HTMLElement, onWrite: () => void) {
    this.#scroller = scroller;
    this.#onWrite = onWrite;
  }

  get position(): number {
    return this.#native.offset + this.shift;
  }

  /** 0 while the list is not rendered. */
  get view(): number {
    return this.#isLost ? 0 : this.#native.view;
  }

  get range(): number {
    return Math.max(0, this.#native.range + this.surplus);
  }

  /** The end, if any, that is near and that the native scroller would reach too soon or too late. */
  get mismatchedEnd(): ListEnd | undefined {
    const { offset, range, view } = this.#native;
    const isMismatched = (native: number, real: number): boolean =>
      Math.min(native, real) < nearness * view && Math.abs(native - real) >= 1;
    if (isMismatched(offset, this.position)) return 'start';
    return isMismatched(range - offset, this.range - this.position) ? 'end' : undefined;
  }

  /** Says, once, whether the list was scrolled, and whether to an end. */
  takeMove(): ListEnd | 'between' | undefined {
    const move = this.#move;
    this.#move = undefined;
    return move;
  }

  /** A scroller that leaves the page forgets its position, so `follow()` must restore it. */
  markLost(): void {
    this.#isLost = true;
  }

  /** Reads the native scroller, and updates the position if that has scrolled. */
  follow(): void {
    const [before, now] = [this.#native, this.#readNative()];
    if (now.view === 0) this.#isLost = true;
    else if (this.#isLost) {
      this.#isLost = false;
      this.#keepPosition(() => this.#writeNative(now.offset || before.offset, now.range));
    } else if (now.offset === now.range && before.offset > now.range) {
      // Content that shrinks pulls the scroller back, which is no scroll.
      this.#keepPosition(() => (this.#native = now));
    } else {
      this.#native = now;
      if (now.offset !== before.offset) this.#noteScroll(now.offset - before.offset);
    }
  }

  /** Changes the position without touching the native scroller. */
  slipTo(position: number): void {
    this.#slip += position - this.position;
    this.shift = position - this.#native.offset;
  }

  /** Changes the length of the native content, which the browser may answer by scrolling. */
  resize(change: () => void): void {
    this.#keepPosition(() => {
      change();
      this.#native = this.#readNative();
    });
  }

  /** Moves the native scroller to the offset that matches the position. Nothing in view moves. */
  settle(): void {
    const { offset, range } = this.#native;
    const wanted = rescale(this.position, this.range, range);
    if (Math.abs(wanted - offset) >= 0.5)
      this.#keepPosition(() => this.#writeNative(wanted, range));
  }

  read(): AxisReading {
    this.follow();
    const { range, view } = this;
    // The native range is rounded, so the end of the lines may be a fraction short of it.
    const isAtEnd = this.position > 0 && range - this.position < 1;
    const position = isAtEnd ? range : Math.max(0, this.position);
    const slip = this.#slip + position - this.position;
    return this.#isReversed
      ? { offset: range - position, slip: range - slip, range, view }
      : { offset: position, slip, range, view };
  }

  write(offset: number): void {
    const target = this.#isReversed ? this.range - offset : offset;
    if (Math.abs(target - this.position) < 0.01) return;
    const { range } = this.#native;
    const native = target - this.shift;
    if (Math.abs(target - this.position) <= longestStep && native >= 0 && native <= range) {
      this.#writeNative(native, range);
    } else {
      this.shift = target - this.#native.offset;
      this.settle();
    }
    this.#move = target <= 0 ? 'start' : target >= this.range - 0.5 ? 'end' : 'between';
    this.#onWrite();
  }

  #noteScroll(distance: number): void {
    const { offset, range } = this.#native;
    this.#move = offset === 0 ? 'start' : offset === range ? 'end' : 'between';
    if (this.#move !== 'between' || Math.abs(distance) > longestStep) {
      this.shift = rescale(offset, range, this.range) - offset;
    }
  }

  #keepPosition(change: () => unknown): void {
    const { position } = this;
    change();
    this.shift = position - this.#native.offset;
  }

  #readNative(): NativeAxis {
    const { offset, range, view } = readAxis(this.#scroller, this.name);
    if (view > 0) this.#isReversed = this.name === 'x' && startsAtEnd(this.#scroller, 'x');
    return { offset: this.#isReversed ? range - offset : offset, range, view };
  }

  #writeNative(offset: number, range: number): void {
    writeAxis(this.#scroller, this.name, this.#isReversed ? range - offset : offset, range);
    this.#native = this.#readNative();
  }
}
