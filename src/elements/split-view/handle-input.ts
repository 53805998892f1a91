import { arrowsAlong, type Orientation } from '../../a11y/roving-tab-stop.js';
import { units } from '../../dom/units.js';
import type { Drag, PressResponse, Recognizer } from '../../gestures/recognizer.js';
import type { Point } from '../../util/point.js';

/** Two presses within this many milliseconds are a double click. */
const doublePressTime = 500;

export interface HandleListener {
  readonly onStart: (handle: number) => void;
  readonly onMove: (travel: Point) => void;
  readonly onEnd: (isReleased: boolean) => void;
  readonly onDoublePress: (handle: number) => void;
}

/** Recognises drags of a split view's handles, and double clicks or taps, which not every browser reports. */
export class HandleRecognizer implements Recognizer {
  readonly #handles: () => Element[];
  readonly #listener: HandleListener;
  #pressed?: Element;
  #isDragging = false;
  #lastClick?: { readonly handle: number; readonly time: number };

  constructor(handles: () => Element[], listener: HandleListener) {
    this.#handles = handles;
    this.#listener = listener;
  }

  press(event: PointerEvent): PressResponse | undefined {
    this.#pressed = event.composedPath()[0] as Element;
    return this.#handle < 0 ? undefined : { claim: true };
  }

  move({ travel, pointerType }: Drag): void {
    if (!this.#isDragging) {
      const threshold = pointerType === 'mouse' ? 2 : 8;
      if (Math.hypot(travel.x, travel.y) <= threshold || this.#handle < 0) return;
      this.#isDragging = true;
      this.#listener.onStart(this.#handle);
    }
    this.#listener.onMove(travel);
  }

  release(drag?: Drag): void {
    const [handle, last, wasDragging] = [this.#handle, this.#lastClick, this.#isDragging];
    this.#isDragging = false;
    this.#lastClick = undefined;
    if (wasDragging) this.#listener.onEnd(!!drag);
    if (wasDragging || !drag || handle < 0) return;
    if (last?.handle === handle && drag.time - last.time < doublePressTime) {
      this.#listener.onDoublePress(handle);
    } else this.#lastClick = { handle, time: drag.time };
  }

  /** The index of the pressed handle, which changes as panes come and go. */
  get #handle(): number {
    return this.#handles().findIndex((handle) => handle === this.#pressed);
  }
}

/** How far a key moves a handle. Home and End make its primary pane smallest and largest. */
export function distanceForKey(
  { key, shiftKey }: KeyboardEvent,
  view: Element,
  orientation: Orientation,
  isAfterPrimaryPane: boolean,
): number | undefined {
  const [back, forward] = arrowsAlong(orientation, view);
  const step = units.gu(shiftKey ? 10 : 2, view);
  const toLargest = isAfterPrimaryPane ? Infinity : -Infinity;
  return { [back]: -step, [forward]: step, Home: -toLargest, End: toLargest }[key];
}
