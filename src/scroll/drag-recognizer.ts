import { elementsWithin } from '../dom/event-path.js';
import { scaleOf } from '../dom/measure.js';
import {
  dragsByItself,
  dragThreshold,
  type Bid,
  type Drag,
  type PressResponse,
  type Recognizer,
} from '../gestures/recognizer.js';
import { axisNames, leadingAxis, perAxis, type Point } from '../util/point.js';
import type { InputContext } from './scroll-model.js';

/** Content faster than this, in pixels per second, cannot be aimed at, so a press only stops it. */
const catchingSpeed = 50;

/** Competes for drags on a scroller, and passes those that it wins to the model. */
export class DragRecognizer implements Recognizer {
  /**
   * WebKit scrolls towards a pressed mouse that has left a scroller, as if to select text, which
   * undoes a drag. It leaves overflow alone that was hidden before the mouse moved.
   */
  hidesOverflow = false;

  readonly #context: InputContext;
  readonly #scroller: HTMLElement;
  readonly #dragsWithMouse: () => boolean;
  #owned = false;
  #scale: Point = { x: 1, y: 1 };

  constructor(context: InputContext, scroller: HTMLElement, dragsWithMouse: () => boolean) {
    this.#context = context;
    this.#scroller = scroller;
    this.#dragsWithMouse = dragsWithMouse;
  }

  press(event: PointerEvent): PressResponse | undefined {
    const { model, settings, sync } = this.#context;
    if (!settings.interactive) return undefined;
    sync();
    const catches = Object.values(model.axes).some(
      (axis) =>
        axis.animating && axis.flicking && Math.abs(axis.velocityAt(model.now)) > catchingSpeed,
    );
    const isMouse = event.pointerType === 'mouse';
    const staysOut =
      (isMouse && !this.#drives(event)) ||
      elementsWithin(event, this.#scroller).some((element) => dragsByItself(element, event));
    if (staysOut && !catches) return undefined;

    // Hiding the overflow would also remove a native scrollbar, so do it only where there is none.
    if (isMouse && getComputedStyle(this.#scroller).scrollbarWidth === 'none')
      this.#hideOverflow(true);
    this.#scale = scaleOf(this.#scroller);
    model.press(this.#local({ x: event.clientX, y: event.clientY }), event.timeStamp);
    return { swallow: catches, delay: this.#drives(event) ? settings.pressDelay : 0 };
  }

  bid(drag: Drag): Bid {
    const { model } = this.#context;
    // The browser no longer pans a touch that an inner scroller has bid for, so the model must.
    if (!this.#drives(drag) && (drag.pointerType === 'mouse' || !drag.contested)) return 'none';

    const leading = leadingAxis(drag.travel);
    if (
      !axisNames.some((name) => model.allows(name) && Math.abs(drag.travel[name]) > dragThreshold)
    )
      return 'none';
    const wanted =
      model.allows(leading) &&
      model.axes[leading].hasRoom(-drag.step[leading] || -drag.travel[leading]);
    return wanted ? 'wants' : 'accepts';
  }

  move(drag: Drag): void {
    this.#owned = true;
    this.#context.sync();
    this.#context.model.move(this.#local(drag.at), drag.time);
  }

  /** Content that has just reached its end lets a scroller around it go on. */
  offersOn(drag: Drag): boolean {
    const { axes } = this.#context.model;
    const leading = leadingAxis(drag.travel);
    return drag.step[leading] !== 0 && !axes[leading].hasRoom(-drag.step[leading]);
  }

  release(drag?: Drag): void {
    if (this.#owned) this.#context.model.release(drag?.time);
    else this.#context.model.abandonPress();
    this.#owned = false;
    if (this.hidesOverflow) this.#hideOverflow(false);
  }

  #hideOverflow(hides: boolean): void {
    this.hidesOverflow = hides;
    this.#context.restyle();
  }

  #drives({ pointerType }: { pointerType: string }): boolean {
    const { settings } = this.#context;
    return pointerType === 'mouse' ? this.#dragsWithMouse() : settings.touchPhysics === 'toolkit';
  }

  #local(point: Point): Point {
    return perAxis((name) => point[name] / this.#scale[name]);
  }
}
