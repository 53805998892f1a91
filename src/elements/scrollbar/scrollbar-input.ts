import { emit } from '../../core/emit.js';
import { hasModifier } from '../../dom/keys.js';
import { Repeater } from '../../dom/repeater.js';
import { addRecognizer } from '../../gestures/arbiter.js';
import type { Drag, PressResponse, Recognizer } from '../../gestures/recognizer.js';
import type { AxisName } from '../../util/point.js';
import { scrollByWheel } from './target.js';
import { dragged, progressOf, snapped, stepped } from './thumb-geometry.js';

/** A stepper moves this share of the view, and a press on the trough this share. */
const shortStep = 0.1;
const pageStep = 0.9;
export type HeldPart = 'thumb' | 'trough' | 'stepper';

/** The properties of a scrollbar that its input reads and sets. */
interface InputHost extends HTMLElement {
  position: number;
  readonly size: number;
  readonly flickableItem: HTMLElement | null;
  readonly horizontal: boolean;
  readonly interactive: boolean;
  readonly stepSize: number;
  readonly snapMode: 'no-snap' | 'snap-always' | 'snap-on-release';
}

/** The pointer, the wheel and the keys on a scrollbar. */
export class ScrollbarInput implements Recognizer {
  readonly #bar: InputHost;
  readonly #onHold: (part: HeldPart | undefined) => void;
  #grab?: { readonly progress: number; readonly travel: number };
  #pointer = { x: 0, y: 0 };
  readonly #repeater = new Repeater();

  constructor(bar: InputHost, onHold: (part: HeldPart | undefined) => void) {
    this.#bar = bar;
    this.#onHold = onHold;
    addRecognizer(bar, this);
    bar.addEventListener('wheel', (event) => this.#onWheel(event), { passive: false });
    bar.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  get #axis(): AxisName {
    return this.#bar.horizontal ? 'x' : 'y';
  }

  /** -1 when the position grows leftwards, as a free bar's does in right-to-left text. */
  get #sign(): number {
    const bar = this.#bar;
    return bar.horizontal && !bar.flickableItem && bar.matches(':dir(rtl)') ? -1 : 1;
  }

  press(event: PointerEvent): PressResponse | undefined {
    const bar = this.#bar;
    const [part, side] =
      (event.composedPath()[0] as Element).closest('[part]')?.getAttribute('part')?.split(' ') ??
      [];
    if (!bar.interactive || (part !== 'thumb' && part !== 'trough' && part !== 'stepper'))
      return undefined;

    this.#pointer = { x: event.clientX, y: event.clientY };
    const direction = this.#sideOfPointer();
    // The trough is wider than the thumb, and a press beside the thumb means the thumb.
    const grabs = part === 'thumb' || (part === 'trough' && direction === 0);
    this.#onHold(grabs ? 'thumb' : part);
    if (grabs) {
      const travel = this.#ends('.track').length - this.#ends('[part=thumb]').length;
      this.#grab = { progress: progressOf(bar), travel };
    } else if (part === 'stepper') {
      this.#autoRepeat(() => this.#step(side === 'forward' ? 1 : -1));
    } else {
      this.#autoRepeat(() => {
        if (this.#sideOfPointer() === direction) this.#page(direction * this.#sign);
      });
    }
    return { claim: true, swallow: true };
  }

  move({ at, travel }: Drag): void {
    const bar = this.#bar;
    this.#pointer = at;
    if (!this.#grab) return;
    const { size, snapMode, stepSize } = bar;
    const position = dragged(
      this.#grab.progress,
      travel[this.#axis] * this.#sign,
      this.#grab.travel,
      size,
    );
    this.#moveTo(snapMode === 'snap-always' ? snapped({ position, size }, stepSize) : position);
  }

  release(): void {
    const bar = this.#bar;
    if (this.#grab && bar.snapMode !== 'no-snap') this.#moveTo(snapped(bar, bar.stepSize));
    this.abandon();
  }

  abandon(): void {
    this.#repeater.stop();
    this.#grab = undefined;
    this.#onHold(undefined);
  }

  /** An attached bar is outside the browser's chain of scrollers, so it passes the wheel on. */
  #onWheel(event: WheelEvent): void {
    const target = this.#bar.flickableItem;
    if (!event.ctrlKey && target && scrollByWheel(target, event)) event.preventDefault();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const bar = this.#bar;
    const [back, forward] = bar.horizontal ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const actions: Partial<Record<string, () => void>> = {
      [back]: (): void => this.#step(-this.#sign),
      [forward]: (): void => this.#step(this.#sign),
      PageUp: (): void => this.#page(-1),
      PageDown: (): void => this.#page(1),
      Home: (): void => this.#moveTo(0),
      End: (): void => this.#moveTo(1 - bar.size),
    };
    const action = actions[event.key];
    if (!action || !bar.interactive || hasModifier(event)) return;
    event.preventDefault();
    action();
  }

  #moveTo(position: number): void {
    const bar = this.#bar;
    if (position === bar.position) return;
    bar.position = position;
    emit(bar, 'u-moved', { position: bar.position });
  }

  #step(direction: number): void {
    const bar = this.#bar;
    this.#moveTo(stepped(bar, direction * (bar.stepSize || shortStep * (bar.size || 1))));
  }

  #page(direction: number): void {
    const bar = this.#bar;
    this.#moveTo(stepped(bar, direction * pageStep * (bar.size || shortStep)));
  }

  #autoRepeat(action: () => void): void {
    this.#repeater.start(action);
    action();
  }

  /** -1 before the thumb, 1 after it, and 0 on it. */
  #sideOfPointer(): number {
    const { start, length } = this.#ends('[part=thumb]');
    const offset = this.#pointer[this.#axis] - start;
    return offset < 0 ? -1 : Number(offset > length);
  }

  #ends(selector: string): { start: number; length: number } {
    const box = this.#bar.shadowRoot?.querySelector(selector)?.getBoundingClientRect();
    const { left, top, width, height } = box ?? new DOMRect();
    return this.#axis === 'x' ? { start: left, length: width } : { start: top, length: height };
  }
}
