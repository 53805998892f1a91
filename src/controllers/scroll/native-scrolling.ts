import { QuietTimer } from '../../core/quiet-timer.js';
import { NativeTouch } from './native-touch.js';
import type { ScrollModel } from './scroll-model.js';
import type { AxisName, ScrollSettings } from './settings.js';

/** A movement ends after this many milliseconds without scrolling. WebKit has no `scrollend`. */
const quietTime = 120;
/** Scrolling that starts within this many milliseconds of input is taken to come from it. */
const inputLag = 500;

type Input = 'wheel' | 'keys' | 'touch';

export interface NativeScrollingOwner {
  readonly model: ScrollModel;
  readonly settings: Readonly<ScrollSettings>;
  readonly sync: () => void;
  readonly restyle: () => void;
}

/** Reports the scrolling that the browser does for the user as drags, flicks and movements. */
export class NativeScrolling {
  /** The axes along which the browser must not pass scrolling on, or bounce. */
  containedAxes: AxisName[] = [];

  readonly #owner: NativeScrollingOwner;
  readonly #quiet = new QuietTimer(quietTime, () => this.end());
  #input?: { readonly kind: Input; readonly time: number };
  #touch?: NativeTouch;

  constructor(owner: NativeScrollingOwner, scroller: HTMLElement) {
    this.#owner = owner;
    const passively = { passive: true };
    scroller.addEventListener('wheel', () => this.#takeOver('wheel'), passively);
    scroller.addEventListener('keydown', () => this.#takeOver('keys'));
    scroller.addEventListener(
      'touchstart',
      (event) => this.#onTouchStart(event, scroller),
      passively,
    );
  }

  /** Accounts for axes that something other than the model has scrolled. */
  noteScrolled(names: AxisName[]): void {
    const { model } = this.#owner;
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
    const { model, restyle } = this.#owner;
    this.#quiet.cancel();
    this.#touch?.end();
    this.#touch = this.#input = undefined;
    this.containedAxes = [];
    restyle();
    model.scrollsNatively = false;
    model.commit();
  }

  #takeOver(kind: Input): void {
    const { model, settings } = this.#owner;
    if (!settings.interactive) return;
    this.#input = { kind, time: model.now };
    if (!model.scrollsNatively && model.is('flicking')) model.cancelFlick();
  }

  #onTouchStart(event: TouchEvent, scroller: HTMLElement): void {
    const { model, settings, sync, restyle } = this.#owner;
    if (!settings.interactive || settings.touchPhysics !== 'native' || this.#touch) return;
    if (isDriven(event, scroller)) return;
    sync();
    this.#quiet.cancel();
    for (const axis of Object.values(model.axes)) axis.flicking &&= axis.animating;
    this.#input = { kind: 'touch', time: model.now };
    this.#touch = new NativeTouch(model, scroller, event, sync, () => this.#onTouchEnd());
    this.containedAxes = this.#touch.containedAxes;
    restyle();
    model.commit();
  }

  #onTouchEnd(): void {
    const { model, sync } = this.#owner;
    sync();
    this.#touch?.end();
    this.#touch = undefined;
    this.#input = { kind: 'touch', time: model.now };
    this.#quiet.restart();
    model.release();
  }
}

/** Whether something inside the scroller, such as a slider, takes this touch for itself. */
function isDriven(event: Event, scroller: HTMLElement): boolean {
  const path = event.composedPath();
  return path
    .slice(0, path.indexOf(scroller))
    .some(
      (node) =>
        'style' in node &&
        /^(none|pinch-zoom)$/.test(getComputedStyle(node as HTMLElement).touchAction),
    );
}
