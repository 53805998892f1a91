import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { emit } from '../core/emit.js';
import { HostStyleController } from '../core/host-style-controller.js';
import { observeInherited } from '../dom/flat-tree.js';
import { frameClock, reducesMotion, type Clock } from '../dom/motion.js';
import { ResizeWatcher } from '../dom/resize-watcher.js';
import { Throttle } from '../dom/timers.js';
import { addRecognizer } from '../gestures/arbiter.js';
import { rule, type Declaration } from '../styles/css-text.js';
import { axisNames, perAxis, type AxisName, type Point } from '../util/point.js';
import { layoutOf, type FixedSize, type ContentLayout } from './content-box.js';
import { DragRecognizer } from './drag-recognizer.js';
import { NativeScrollTracker } from './native-scroll-tracker.js';
import type { VirtualAxis } from './native-scroller.js';
import { physicsByHost, type AxisState } from './registry.js';
import { ScrollModel, type ScrollSignal } from './scroll-model.js';
import { ScrollerBinding } from './scroller-binding.js';
import { forbids, liveSettings, type Adjustment, type ScrollSettings } from './settings.js';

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
  /** False leaves the mouse to select text. Read whenever it is needed, so it can be a getter. */
  readonly dragsWithMouse?: boolean;
  /** Replaces the browser's time and frames, for tests. */
  readonly clock?: Clock;
  /** @internal */
  readonly virtualAxis?: () => VirtualAxis | undefined;
}

export type ScrollEventName = ScrollSignal | 'u-view-changed';

/** How many of the host's children are watched for a change of size. */
const watchedChildren = 4;

/** In milliseconds. It must be shorter than the pauses that end a movement and hide a scrollbar. */
const catchUpInterval = 80;

/** Those on the page that can scroll sideways. */
const sidewaysScrollers = new Set<ScrollPhysicsController>();
let directionObserver: MutationObserver | undefined;

/** A change of `dir` sends a sideways scroller back to its start, but Firefox fires no `scroll`. */
function onDirectionChanged(): void {
  for (const { scroller } of sidewaysScrollers) scroller?.dispatchEvent(new Event('scroll'));
}

/**
 * Gives a native scroller the library's drags, flicks, overshoot and rebound, and fires the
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
  #binding?: ScrollerBinding;
  #native?: NativeScrollTracker;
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
        this.#binding?.scroller === host ? this.#style().filter(([, value]) => value) : [];
      return declarations.length > 0 ? rule(':host', declarations) : undefined;
    });
    host.addController(this);
    physicsByHost.set(host, this);
  }

  /** The native scroller, once the host has rendered. */
  get scroller(): HTMLElement | undefined {
    return this.#binding?.scroller;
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
    this.#binding?.forgetScroll();
    this.#model.jumpTo(name, position);
  }

  /** In pixels per second. Positive values move the content right and down. */
  flick(xVelocity: number, yVelocity: number): void {
    this.sync();
    if (this.#model.scrollsNatively && !this.#model.is('dragging')) this.#native?.end();
    if (this.#host.isConnected) this.#model.flick({ x: xVelocity || 0, y: yVelocity || 0 });
  }

  /** Stops a flick where it is. */
  cancelFlick(): void {
    this.sync();
    if (this.#model.scrollsNatively && this.#model.is('flicking')) this.#native?.brake();
    this.#model.cancelFlick();
  }

  /** Stops a flick that the controller drives, ahead of a scroll that a script starts. */
  yieldToScript(): void {
    this.#model.cancelOwnFlick();
  }

  /** Brings content that is out of bounds back, with the rebound. */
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
    const binding = this.#binding;
    if (!binding) return;

    const layout = this.#layout;
    const held = this.#native?.stretchedAxes ?? [];
    let scrolled = binding.read(held);
    if (binding.needs(layout)) {
      binding.apply(layout);
      scrolled = [...scrolled, ...binding.read(held)];
    }
    this.#native?.noteScrolled(scrolled);
    this.#model.commit();
  }

  hostUpdated(): void {
    if (!this.#binding) this.#attach();
    else if (this.#binding.needs(this.#layout)) this.sync();
    if (!this.settings.interactive && this.#model.is('dragging')) this.#model.release();
    this.#restyle();
  }

  hostConnected(): void {
    this.#watchSizes();
    this.#watchDirection();
  }

  hostDisconnected(): void {
    sidewaysScrollers.delete(this);
    this.#sizes.watch();
    this.#binding?.markUnrendered();
    this.#model.stop();
    this.#native?.end();
  }

  get #layout(): ContentLayout {
    return layoutOf(this.settings, this.#options.fixedSize?.() ?? {});
  }

  get #dragsWithMouse(): boolean {
    return this.#options.dragsWithMouse ?? true;
  }

  #attach(): void {
    const { scroller: findScroller, content, virtualAxis } = this.#options;
    const scroller = findScroller ? findScroller() : this.#host;
    if (!scroller) return;
    this.#binding = new ScrollerBinding(
      this.#model,
      scroller,
      content?.(),
      this.#assigned,
      virtualAxis?.(),
    );
    const layout = this.#layout;
    if (this.#binding.needs(layout)) this.#binding.apply(layout);

    const sync = (): void => this.sync();
    const restyle = (): void => this.#restyle();
    const context = { model: this.#model, settings: this.settings, sync, restyle };
    this.#native = new NativeScrollTracker(context, scroller);
    this.#drags = new DragRecognizer(context, scroller, () => this.#dragsWithMouse);
    addRecognizer(scroller, this.#drags);
    scroller.addEventListener('scroll', () => this.#onScroll());
    // Overflow can grow with no box changing size, so look again before the user acts on it.
    scroller.addEventListener('pointerenter', sync);
    this.#host.shadowRoot?.addEventListener('slotchange', () => this.#watchSizes());
    this.#watchSizes();
  }

  /** A plain native scroll reaches the model only now and then. That is safe, as every reader syncs. */
  #onScroll(): void {
    const { x, y } = this.#model.axes;
    if (this.#native?.followsTouch || x.animating || y.animating || x.excess || y.excess) {
      this.sync();
    } else {
      this.#binding?.rememberScroll();
      this.#catchUp.request();
    }
  }

  #watchSizes(): void {
    if (!this.#binding || !this.#host.isConnected) return;
    const { scroller } = this.#binding;
    // A child that grows sideways resizes neither box. Watching a few covers the usual cases.
    const children = Array.from(
      { length: this.#options.virtualAxis?.() ? 0 : watchedChildren },
      (_, index) => this.#host.children[index],
    );
    this.#sizes.watch(
      [scroller, this.#options.content?.(), ...children].filter((element) => !!element),
    );
  }

  /** This walks the host's ancestors, so it waits until there is something to scroll sideways. */
  #watchDirection(): void {
    const { min, max } = this.#model.axes.x.extent;
    if (max <= min || !this.#host.isConnected) sidewaysScrollers.delete(this);
    else if (!sidewaysScrollers.has(this)) {
      sidewaysScrollers.add(this);
      directionObserver ??= new MutationObserver(onDirectionChanged);
      observeInherited(directionObserver, this.#host, 'dir');
    }
  }

  #show(): void {
    this.#binding?.write((length) => this.#round(length));
    const { x, y } = this.#model.axes;
    const view = [x.extent, y.extent, x.position, y.position];
    if (!this.#binding || view.every((value, index) => value === this.#announced[index])) return;
    const resized = x.extent !== this.#announced[0] || y.extent !== this.#announced[1];
    this.#announced = view;
    if (resized) {
      this.#restyle();
      this.#watchDirection();
    }
    this.#fire('u-view-changed');
  }

  #fire(type: ScrollEventName): void {
    const detail = perAxis((name) => this.#round(this.#model.axes[name].position));
    emit(this.#host, type, detail);
  }

  #round(length: number): number {
    return this.settings.pixelAligned ? Math.round(length) + 0 : length;
  }

  /** The CSS that makes the scroller obey its settings. An empty value leaves it as it is. */
  #style(): Declaration[] {
    const { interactive, flickableDirection } = this.settings;
    const { containedAxes = [], braking = false } = this.#native ?? {};
    const isLocked = braking || !!this.#drags?.hidesOverflow || !interactive;
    const selection = this.#dragsWithMouse && interactive ? 'none' : '';
    return [
      ['touch-action', this.#touchAction()],
      ['user-select', selection],
      ['-webkit-user-select', selection],
      ...axisNames.flatMap((name): Declaration[] => [
        [`overflow-${name}`, isLocked || forbids(flickableDirection, name) ? 'hidden' : ''],
        [`overscroll-behavior-${name}`, containedAxes.includes(name) ? 'none' : ''],
      ]),
    ];
  }

  #touchAction(): string {
    if (!this.settings.interactive || this.settings.touchPhysics === 'native') return '';
    const leftToBrowser = axisNames.filter((name) => !this.#model.allows(name));
    return [...leftToBrowser.map((name) => `pan-${name}`), 'pinch-zoom'].join(' ');
  }

  #restyle(): void {
    const scroller = this.#binding?.scroller;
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
