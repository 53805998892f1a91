import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { emit } from '../core/emit.js';
import { HostStyleController } from '../core/host-style-controller.js';
import { frameClock, reducesMotion, type Clock } from '../dom/motion.js';
import { ResizeWatcher } from '../dom/resize-watcher.js';
import { Throttle } from '../dom/timers.js';
import { addRecognizer } from '../gestures/arbiter.js';
import { rule, type Declaration } from '../styles/css-text.js';
import { perAxis, type AxisName, type Point } from '../util/point.js';
import { layoutOf, type FixedSize, type Layout } from './content-box.js';
import type { Extent } from './curves.js';
import { DragRecognizer } from './drag-recognizer.js';
import { NativeScrolling } from './native-scroll-tracker.js';
import { physicsByHost } from './registry.js';
import { ScrollModel } from './scroll-model.js';
import { scrollerStyle } from './scroller-style.js';
import { liveSettings, type Adjustment, type ScrollSettings } from './settings.js';
import type { Activity, ScrollSignal } from './signals.js';
import { Surface } from './scroller-binding.js';
import type { VirtualAxis } from './virtual-axis.js';

export interface ScrollPhysicsOptions {
  /** The native scroller, looked up after the first render. It is the host unless given. */
  readonly scroller?: () => HTMLElement | null;
  /**
   * The box that holds the content, alone inside a plain block in the scroller. Overshoot, margins
   * and a fixed size need it.
   */
  readonly content?: () => HTMLElement | null;
  /** Read whenever a value is needed, so it can be the host itself. */
  readonly settings?: Readonly<Partial<ScrollSettings>>;
  /** A width (`x`) or height (`y`) that replaces the content's own. */
  readonly fixedSize?: () => FixedSize;
  /** False leaves the mouse to select text. */
  readonly dragsWithMouse?: boolean;
  readonly clock?: Clock;
  /**
   * Outranks `dragsWithMouse`, and is asked each time.
   *
   * @internal
   */
  readonly selectsWithMouse?: () => boolean;
  /** @internal */
  readonly virtualAxis?: () => VirtualAxis | undefined;
}

/** The state of one axis. */
export interface AxisState extends Record<Activity, boolean> {
  readonly position: number;
  /** In pixels per second, positive while the position grows. */
  readonly velocity: number;
  readonly extent: Extent;
  /** How much of the position, in all, came from keeping the content still as it changed. */
  readonly slip: number;
}

export type ScrollEventName = ScrollSignal | 'u-view-changed';

const watchedChildren = 4;

/** In milliseconds. It must be shorter than the pauses that end a movement and hide a scrollbar. */
const catchUpInterval = 80;

/**
 * Gives a native scroller the toolkit's drags, flicks, overshoot and rebound, and fires the
 * flickable's events from the host. The browser still scrolls for the wheel, keys and touch.
 */
export class ScrollPhysicsController implements ReactiveController {
  readonly settings: Readonly<ScrollSettings>;

  readonly #host: ReactiveElement;
  readonly #options: ScrollPhysicsOptions;
  readonly #model: ScrollModel;
  readonly #hostStyle: HostStyleController;
  readonly #sizes = new ResizeWatcher(() => this.sync());
  readonly #catchUp = new Throttle(catchUpInterval, () => this.sync());
  readonly #assigned = new Set<AxisName>();
  readonly #adjustments = new Set<Adjustment>();
  #surface?: Surface;
  #native?: NativeScrolling;
  #drags?: DragRecognizer;
  #announced: unknown[] = [];

  constructor(host: ReactiveElement, options: ScrollPhysicsOptions = {}) {
    this.#host = host;
    this.#options = options;
    this.settings = liveSettings(options.settings ?? {}, this.#adjustments);
    this.#model = new ScrollModel({
      settings: this.settings,
      clock: options.clock ?? frameClock,
      reducesMotion,
      beforeFrame: (): void => this.sync(),
      onChange: (): void => this.#show(),
      onSignal: (signal): void => this.#fire(signal),
    });
    this.#hostStyle = new HostStyleController(host, () => {
      const declarations =
        this.#surface?.scroller === host ? this.#style().filter(([, value]) => value) : [];
      return declarations.length > 0 ? rule(':host', declarations) : undefined;
    });
    host.addController(this);
    physicsByHost.set(host, this);
  }

  /** The native scroller, once the host has rendered. */
  get scroller(): HTMLElement | undefined {
    return this.#surface?.scroller;
  }

  /** The current state of an axis. Like `scrollTop`, this lays the page out if it has changed. */
  axis(name: AxisName): AxisState {
    this.sync();
    return this.lastKnown(name);
  }

  /** The state of an axis at the last `u-view-changed`, which costs no layout. */
  lastKnown(name: AxisName): AxisState {
    const axis = this.#model.axes[name];
    const { extent, slip, moving, dragging, flicking } = axis;
    const velocity = moving || axis.animating ? axis.velocityAt(this.#model.now) : 0;
    return {
      position: this.#round(axis.position),
      velocity,
      extent,
      slip,
      moving,
      dragging,
      flicking,
    };
  }

  /** Puts the content at a position, even out of bounds, and stops a flick along that axis. */
  jumpTo(name: AxisName, position: number): void {
    this.sync();
    this.#assigned.add(name);
    this.#surface?.forgetGlance();
    this.#model.jumpTo(name, position);
  }

  /** In pixels per second. Positive values move the content right and down. */
  flick(xVelocity: number, yVelocity: number): void {
    this.sync();
    if (this.#model.scrollsNatively && !this.#model.is('dragging')) this.#native?.end();
    if (this.#host.isConnected) this.#model.flick({ x: xVelocity || 0, y: yVelocity || 0 });
  }

  cancelFlick(): void {
    this.sync();
    if (this.#model.scrollsNatively && this.#model.is('flicking')) this.#native?.brake();
    this.#model.cancelFlick();
  }

  /** Stops a flick that the controller drives, ahead of a scroll that a script starts. */
  yieldToScript(): void {
    this.#model.cancelOwnFlick();
  }

  returnToBounds(): void {
    this.sync();
    if (this.#host.isConnected) this.#model.returnToBounds();
  }

  /**
   * Changes settings without touching the host's properties, until the function that it gives is
   * called. The adjustment is asked whenever a setting is needed.
   *
   * @internal
   */
  adjust(adjustment: Adjustment): () => void {
    this.#adjustments.add(adjustment);
    this.#host.requestUpdate();
    return () => {
      this.#adjustments.delete(adjustment);
      this.#host.requestUpdate();
    };
  }

  /** Takes in whatever has changed: settings, sizes, or the scroller's own position. */
  sync(): void {
    const surface = this.#surface;
    if (!surface) return;

    const layout = this.#layout;
    const held = this.#native?.stretchedAxes ?? [];
    let scrolled = surface.read(held);
    if (surface.needs(layout)) {
      surface.apply(layout);
      scrolled = [...scrolled, ...surface.read(held)];
    }
    this.#native?.noteScrolled(scrolled);
    this.#model.commit();
  }

  hostUpdated(): void {
    if (!this.#surface) this.#attach();
    else if (this.#surface.needs(this.#layout)) this.sync();
    if (!this.settings.interactive && this.#model.is('dragging')) this.#model.release();
    this.#restyle();
  }

  hostConnected(): void {
    this.#watchSizes();
  }

  hostDisconnected(): void {
    this.#sizes.watch();
    this.#surface?.markUnrendered();
    this.#model.stop();
    this.#native?.end();
  }

  get #layout(): Layout {
    return layoutOf(this.settings, this.#options.fixedSize?.() ?? {});
  }

  get #dragsWithMouse(): boolean {
    const { dragsWithMouse = true, selectsWithMouse } = this.#options;
    return dragsWithMouse && !selectsWithMouse?.();
  }

  #attach(): void {
    const { scroller: findScroller, content, virtualAxis } = this.#options;
    const scroller = findScroller ? findScroller() : this.#host;
    if (!scroller) return;
    this.#surface = new Surface(
      this.#model,
      scroller,
      content?.(),
      this.#assigned,
      virtualAxis?.(),
    );
    const layout = this.#layout;
    if (this.#surface.needs(layout)) this.#surface.apply(layout);

    const sync = (): void => this.sync();
    const restyle = (): void => this.#restyle();
    const dragsWithMouse = (): boolean => this.#dragsWithMouse;
    const owner = { model: this.#model, settings: this.settings, dragsWithMouse, sync, restyle };
    this.#native = new NativeScrolling(owner, scroller);
    this.#drags = new DragRecognizer(owner, scroller);
    addRecognizer(scroller, this.#drags);
    scroller.addEventListener('scroll', () => this.#onScroll());
    // Overflow can grow with no box changing size, so look again before the user acts on it.
    scroller.addEventListener('pointerenter', sync);
    this.#host.shadowRoot?.addEventListener('slotchange', () => this.#watchSizes());
    this.#watchSizes();
  }

  /** Every getter syncs, so the model may lag behind a scroll that it has no part in. */
  #onScroll(): void {
    const { x, y } = this.#model.axes;
    if (this.#native?.followsTouch || x.animating || y.animating || x.excess || y.excess) {
      this.sync();
    } else {
      this.#surface?.glance();
      this.#catchUp.request();
    }
  }

  #watchSizes(): void {
    if (!this.#surface || !this.#host.isConnected) return;
    const { scroller } = this.#surface;
    // A child that grows sideways resizes neither box. Watching a few covers the usual cases.
    const children = Array.from(
      { length: this.#options.virtualAxis?.() ? 0 : watchedChildren },
      (_, index) => this.#host.children[index],
    );
    this.#sizes.watch(
      [scroller, this.#options.content?.(), ...children].filter((element) => !!element),
    );
  }

  #show(): void {
    this.#surface?.write((length) => this.#round(length));
    const { x, y } = this.#model.axes;
    const view = [x.extent, y.extent, x.position, y.position];
    if (!this.#surface || view.every((value, index) => value === this.#announced[index])) return;
    const resized = x.extent !== this.#announced[0] || y.extent !== this.#announced[1];
    this.#announced = view;
    if (resized) this.#restyle();
    this.#fire('u-view-changed');
  }

  #fire(type: ScrollEventName): void {
    const detail = perAxis((name) => this.#round(this.#model.axes[name].position));
    emit(this.#host, type, detail);
  }

  #round(length: number): number {
    return this.settings.pixelAligned ? Math.round(length) + 0 : length;
  }

  #style(): Declaration[] {
    const { containedAxes = [], braking = false } = this.#native ?? {};
    return scrollerStyle({
      model: this.#model,
      settings: this.settings,
      dragsWithMouse: this.#dragsWithMouse,
      containedAxes,
      hidesOverflow: braking || !!this.#drags?.hidesOverflow,
    });
  }

  #restyle(): void {
    const scroller = this.#surface?.scroller;
    if (scroller === this.#host) this.#hostStyle.refresh();
    else for (const [name, value] of this.#style()) scroller?.style.setProperty(name, value);
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-view-changed': CustomEvent<Point>;
    'u-movement-started': CustomEvent<Point>;
    'u-movement-ended': CustomEvent<Point>;
    'u-drag-started': CustomEvent<Point>;
    'u-drag-ended': CustomEvent<Point>;
    'u-flick-started': CustomEvent<Point>;
    'u-flick-ended': CustomEvent<Point>;
  }
}
