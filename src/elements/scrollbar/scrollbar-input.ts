import { hasModifier } from '../../dom/keys.js';
import type { Drag, PressResponse, Recognizer } from '../../gestures/recognizer.js';
import type { AxisName } from '../../util/point.js';
import type { HeldPart, ScrollbarState } from './scrollbar-state.js';
import { dragged, progressOf, snapped, stepped } from './thumb-geometry.js';

/** A stepper moves this share of the view, and a press on the trough this share. */
const shortStep = 0.1;
const pageStep = 0.9;
/** A held press repeats after a pause, and then at an interval, in milliseconds. */
const repeatPause = 300;
const repeatInterval = 60;

export interface InputOwner {
  readonly bar: ScrollbarState;
  readonly onHold: (part: HeldPart | undefined) => void;
  readonly moveTo: (position: number) => void;
}

/** The pointer and the keys on a scrollbar. */
export class ScrollbarInput implements Recognizer {
  readonly #owner: InputOwner;
  #grab?: { readonly progress: number; readonly travel: number };
  #pointer = { x: 0, y: 0 };
  #repeat?: ReturnType<typeof setTimeout>;

  constructor(owner: InputOwner) {
    this.#owner = owner;
  }

  get #axis(): AxisName {
    return this.#owner.bar.horizontal ? 'x' : 'y';
  }

  /** -1 when the position grows leftwards, as a free bar's does in right-to-left text. */
  get #sense(): number {
    const { bar } = this.#owner;
    return bar.horizontal && !bar.flickableItem && bar.matches(':dir(rtl)') ? -1 : 1;
  }

  press(event: PointerEvent): PressResponse | undefined {
    const { bar, onHold } = this.#owner;
    const [part, side] =
      (event.composedPath()[0] as Element).closest('[part]')?.getAttribute('part')?.split(' ') ??
      [];
    if (!bar.interactive || (part !== 'thumb' && part !== 'trough' && part !== 'stepper'))
      return undefined;

    this.#pointer = { x: event.clientX, y: event.clientY };
    const direction = this.#sideOfPointer();
    // The trough is wider than the thumb, and a press beside the thumb means the thumb.
    const grabs = part === 'thumb' || (part === 'trough' && direction === 0);
    onHold(grabs ? 'thumb' : part);
    if (grabs) {
      const travel = this.#ends('.track').length - this.#ends('[part=thumb]').length;
      this.#grab = { progress: progressOf(bar), travel };
    } else if (part === 'stepper') {
      this.#keepDoing(() => this.#step(side === 'forward' ? 1 : -1));
    } else {
      this.#keepDoing(() => {
        if (this.#sideOfPointer() === direction) this.#page(direction * this.#sense);
      });
    }
    return { claim: true, swallow: true };
  }

  move({ at, travel }: Drag): void {
    const { bar, moveTo } = this.#owner;
    this.#pointer = at;
    if (!this.#grab) return;
    const { size, snapMode, stepSize } = bar;
    const position = dragged(
      this.#grab.progress,
      travel[this.#axis] * this.#sense,
      this.#grab.travel,
      size,
    );
    moveTo(snapMode === 'snap-always' ? snapped({ position, size }, stepSize) : position);
  }

  release(): void {
    const { bar, moveTo } = this.#owner;
    if (this.#grab && bar.snapMode !== 'no-snap') moveTo(snapped(bar, bar.stepSize));
    this.abandon();
  }

  abandon(): void {
    clearTimeout(this.#repeat);
    this.#grab = undefined;
    this.#owner.onHold(undefined);
  }

  onKeyDown(event: KeyboardEvent): void {
    const { bar, moveTo } = this.#owner;
    const [back, forward] = bar.horizontal ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const actions: Partial<Record<string, () => void>> = {
      [back]: (): void => this.#step(-this.#sense),
      [forward]: (): void => this.#step(this.#sense),
      PageUp: (): void => this.#page(-1),
      PageDown: (): void => this.#page(1),
      Home: (): void => moveTo(0),
      End: (): void => moveTo(1 - bar.size),
    };
    const action = actions[event.key];
    if (!action || !bar.interactive || hasModifier(event)) return;
    event.preventDefault();
    action();
  }

  #step(direction: number): void {
    const { bar, moveTo } = this.#owner;
    moveTo(stepped(bar, direction * (bar.stepSize || shortStep * (bar.size || 1))));
  }

  #page(direction: number): void {
    const { bar, moveTo } = this.#owner;
    moveTo(stepped(bar, direction * pageStep * (bar.size || shortStep)));
  }

  #keepDoing(action: () => void, delay: number = repeatPause): void {
    this.#repeat = setTimeout(() => this.#keepDoing(action, repeatInterval), delay);
    action();
  }

  /** -1 before the thumb, 1 after it, and 0 on it. */
  #sideOfPointer(): number {
    const { start, length } = this.#ends('[part=thumb]');
    const offset = this.#pointer[this.#axis] - start;
    return offset < 0 ? -1 : Number(offset > length);
  }

  #ends(selector: string): { start: number; length: number } {
    const box = this.#owner.bar.shadowRoot?.querySelector(selector)?.getBoundingClientRect();
    const { left, top, width, height } = box ?? new DOMRect();
    return this.#axis === 'x' ? { start: left, length: width } : { start: top, length: height };
  }
}
