import { isRightToLeft } from '../../dom/flat-tree.js';
import {
  bidSideways,
  type Bid,
  type Drag,
  type PressResponse,
  type Recognizer,
} from '../../gestures/recognizer.js';
import { clamp } from '../../util/range.js';

/** Moves a switch's thumb with a pointer, and clicks the switch if it is left on the other side. */
export class ThumbDrag implements Recognizer {
  readonly #input: HTMLInputElement;
  #position = 0;

  constructor(input: HTMLInputElement) {
    this.#input = input;
  }

  press(): PressResponse | undefined {
    return this.#input.disabled ? undefined : {};
  }

  bid(drag: Drag): Bid {
    return bidSideways(drag);
  }

  move({ travel }: Drag): void {
    const input = this.#input;
    const stroke = input.getBoundingClientRect().width / (isRightToLeft(input) ? -2 : 2);
    this.#position = clamp(Number(input.checked) + travel.x / stroke, 0, 1);
    this.#styleThumb(`--_thumb-at:${this.#position};transition:none`);
  }

  release(drag?: Drag): void {
    this.#styleThumb('');
    if (drag && this.#position > 0.5 !== this.#input.checked) this.#input.click();
  }

  #styleThumb(cssText: string): void {
    (this.#input.nextElementSibling as HTMLElement).style.cssText = cssText;
  }
}
