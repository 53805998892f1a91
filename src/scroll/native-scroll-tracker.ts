import { elementsWithin, isInTopLayer } from '../dom/event-path.js';
import { QuietTimer } from '../dom/timers.js';
import { axisNames, type AxisName } from '../util/point.js';
import { NativeTouch } from './native-touch.js';
import type { InputContext } from './scroll-model.js';

/** A movement ends after this many milliseconds without scrolling. WebKit has no `scrollend`. */
const quietTime = 120;
/** Scrolling that starts within this many milliseconds of input is taken to come from it. */
const inputLag = 500;

const longestFling = 3000;

type Input = 'wheel' | 'keys' | 'touch';

/** Reports the scrolling that the browser does for the user as drags, flicks and movements. */
export class NativeScrollTracker {
  /** The axes along which the browser must not pass scrolling on, or bounce. */
  containedAxes: AxisName[] = [];

  readonly #context: InputContext;
  readonly #quiet = new QuietTimer(quietTime, () => this.end());
  readonly #braking = new QuietTimer(longestFling, () => this.#context.restyle());
  #input?: { readonly kind: Input; readonly time: number };
  #touch?: NativeTouch;

  constructor(context: InputContext, scroller: HTMLElement) {
    this.#context = context;
    const passively = { passive: true };
    for (const type of ['scrollend', 'wheel', 'keydown', 'pointerdown']) {
      scroller.addEventListener(type, () => this.#releaseBrake(), passively);
    }
    scroller.addEventListener('wheel', () => this.#takeOver('wheel'), passively);
    scroller.addEventListener('keydown', () => this.#takeOver('keys'));
    scroller.addEventListener(
      'touchstart',
      (event) => this.#onTouchStart(event, scroller),
      passively,
    );
  }

  /** The axes that a finger has pulled out of bounds. */
  get stretchedAxes(): AxisName[] {
    return axisNames.filter(
      (name) =>
        this.#touch &&
        this.#context.model.axes[name].dragging &&
        this.#context.model.axes[name].excess !== 0,
    );
  }

  /** True for a finger and the fling after it, which may meet a bound on any frame. */
  get followsTouch(): boolean {
    return this.#input?.kind === 'touch';
  }

  /** True while the overflow must be hidden, which is the one way to stop the browser's fling. */
  get braking(): boolean {
    return this.#braking.running;
  }

  /** Stops the browser's own fling. The brake stays on for a while, or the fling would resume. */
  brake(): void {
    this.#braking.restart();
    this.end();
  }

  /** Accounts for axes that something other than the model has scrolled. */
  noteScrolled(names: AxisName[]): void {
    const { model } = this.#context;
    const input = this.#input;
    if (!input || names.length === 0) return;
    if (!this.#touch && !model.scrollsNatively && model.now - input.time > inputLag) return;

    model.scrollsNatively = true;
    for (const name of names) {
      const axis = model.axes[name];
      this.#touch?.panned.add(name);
      axis.moving = true;
      axis.dragging ||= !!this.#touch;
      axis.flicking = !axis.dragging && input.kind !== 'keys';

      const velocity = axis.velocityAt(model.now);
      const hitBound = axis.flicking && velocity !== 0 && !axis.hasRoom(velocity);
      if (hitBound && input.kind === 'touch') model.flickAxis(name, velocity);
    }
    if (!this.#touch) this.#quiet.restart();
  }

  end(): void {
    const { model, restyle } = this.#context;
    this.#quiet.cancel();
    this.#touch?.end();
    this.#touch = this.#input = undefined;
    this.containedAxes = [];
    restyle();
    model.scrollsNatively = false;
    model.commit();
  }

  #releaseBrake(): void {
    if (!this.#braking.running) return;
    this.#braking.cancel();
    this.#context.restyle();
  }

  #takeOver(kind: Input): void {
    const { model, settings } = this.#context;
    if (!settings.interactive) return;
    this.#input = { kind, time: model.now };
    model.cancelOwnFlick();
  }

  #onTouchStart(event: TouchEvent, scroller: HTMLElement): void {
    const { model, settings, sync, restyle } = this.#context;
    if (!settings.interactive || settings.touchPhysics !== 'native' || this.#touch) return;
    if (event.defaultPrevented || isTakenByContent(event, scroller)) return;
    sync();
    this.#quiet.cancel();
    for (const axis of Object.values(model.axes)) axis.flicking &&= axis.animating;
    this.#input = { kind: 'touch', time: model.now };
    this.containedAxes = [];
    restyle();
    this.#touch = new NativeTouch(this.#context, scroller, event, () => this.#onTouchEnd());
    this.containedAxes = this.#touch.containedAxes;
    restyle();
    model.commit();
  }

  #onTouchEnd(): void {
    const { model, sync } = this.#context;
    sync();
    this.#touch?.end();
    this.#touch = undefined;
    this.#input = { kind: 'touch', time: model.now };
    this.#quiet.restart();
    model.release();
  }
}

/** Whether something inside the scroller, such as a slider, takes this touch for itself. */
function isTakenByContent(event: Event, scroller: HTMLElement): boolean {
  return elementsWithin(event, scroller).some(
    (element) =>
      isInTopLayer(element) || /^(none|pinch-zoom)$/.test(getComputedStyle(element).touchAction),
  );
}
