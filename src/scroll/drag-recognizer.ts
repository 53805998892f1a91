import { elementsWithin } from '../dom/event-path.js';
import { scaleOf } from '../dom/measure.js';
import { dragsByItself } from '../gestures/own-draggers.js';
import {
  dragThreshold,
  type Bid,
  type Drag,
  type PressResponse,
  type Recognizer,
} from '../gestures/recognizer.js';
import { axisNames, leadingAxis, perAxis, type Point } from '../util/point.js';
import type { ScrollOwner } from './owner.js';

/** Content faster than this, in pixels per second, cannot be aimed at, so a press only stops it. */
const catchingSpeed = 50;

/** Plays a scroller's part in gestures, and passes the drags that it wins to the model. */
export class DragRecognizer implements Recognizer {
  /**
   * WebKit scrolls towards a pressed mouse that has left a scroller, as if to select text, which
   * undoes a drag. It leaves overflow alone that was hidden before the mouse moved.
   */
  hidesOverflow = false;

  readonly #owner: ScrollOwner;
  readonly #scroller: HTMLElement;
  #owned = false;
  #scale: Point = { x: 1, y: 1 };

  constructor(owner: ScrollOwner, scroller: HTMLElement) {
    this.#owner = owner;
    this.#scroller = scroller;
  }

  press(event: PointerEvent): PressResponse | undefined {
    const { model, settings, sync } = this.#owner;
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

    // A native scrollbar would go with the overflow.
    if (isMouse && getComputedStyle(this.#scroller).scrollbarWidth === 'none')
      this.#hideOverflow(true);
    this.#scale = scaleOf(this.#scroller);
    model.press(this.#local({ x: event.clientX, y: event.clientY }), event.timeStamp);
    return { swallow: catches, delay: this.#drives(event) ? settings.pressDelay : 0 };
  }

  bid(drag: Drag): Bid {
    const { model } = this.#owner;
    // A touch that reaches here from a scroller inside is no longer the browser's to pan.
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
    this.#owner.sync();
    this.#owner.model.move(this.#local(drag.at), drag.time);
  }

  /** Content that has just reached its end lets a scroller around it go on. */
  offersOn(drag: Drag): boolean {
    const { axes } = this.#owner.model;
    const leading = leadingAxis(drag.travel);
    return drag.step[leading] !== 0 && !axes[leading].hasRoom(-drag.step[leading]);
  }

  release(drag?: Drag): void {
    if (this.#owned) this.#owner.model.release(drag?.time);
    else this.#owner.model.abandonPress();
    this.#owned = false;
    if (this.hidesOverflow) this.#hideOverflow(false);
  }

  #hideOverflow(hides: boolean): void {
    this.hidesOverflow = hides;
    this.#owner.restyle();
  }

  #drives({ pointerType }: { pointerType: string }): boolean {
    const { dragsWithMouse, settings } = this.#owner;
    return pointerType === 'mouse' ? dragsWithMouse() : settings.touchPhysics === 'toolkit';
  }

  #local(point: Point): Point {
    return perAxis((name) => point[name] / this.#scale[name]);
  }
}
