import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { directionOf } from '../../dom/along-axis.js';
import { QuietTimer } from '../../dom/timers.js';
import { Glide } from '../../scroll/glide.js';
import { ScrollPhysicsController } from '../../scroll/scroll-physics-controller.js';
import type { FlickableDirection } from '../../scroll/settings.js';
import { durations } from '../../tokens/motion.js';
import type { AxisName } from '../../util/point.js';
import { clamp } from '../../util/range.js';
import type { Pages } from './pages.js';

/** A release faster than this, in pixels per second, goes on to the next page. */
const turningSpeed = 150;

/** Scrolling that came from elsewhere is over after a pause of this many milliseconds. */
const quietTime = 150;

/** The members of a swipe view that turning its pages needs. */
export interface PagerHost extends ReactiveElement {
  readonly orientation: 'horizontal' | 'vertical';
  readonly interactive: boolean;
  readonly count: number;
  readonly currentIndex: number;
  readonly currentItem: HTMLElement | null;
  setCurrentIndex(index: number): void;
}

/** The page that is kept still during a drag or a slide, as it was last seen. */
interface Anchor {
  readonly page: HTMLElement | null;
  readonly index: number;
  /** How far the view is past the page, in pages. */
  readonly offset: number;
}

/** Lets the user drag a swipe view's pages, and otherwise holds the current one in view. */
export class Pager implements ReactiveController {
  readonly #view: PagerHost;
  readonly #pages: Pages;
  readonly #physics: ScrollPhysicsController;
  readonly #glide: Glide;
  readonly #outsideScroll = new QuietTimer(quietTime, () => this.#settle());
  #page: HTMLElement | null = null;
  /** What the position of a page depended on, when the view was last put there. */
  #layout = '';
  #anchor: Anchor = { page: null, index: 0, offset: 0 };

  constructor(view: PagerHost, pages: Pages) {
    this.#view = view;
    this.#pages = pages;
    this.#physics = new ScrollPhysicsController(view, {
      scroller: (): HTMLElement | null => view.renderRoot.querySelector('[part=scroller]'),
      content: (): HTMLElement | null => view.renderRoot.querySelector('.pages'),
      settings: {
        // The browser's own fling could not be made to end on a page.
        touchPhysics: 'toolkit',
        get flickableDirection(): FlickableDirection {
          return `${view.orientation}-flick`;
        },
        get interactive(): boolean {
          return view.interactive;
        },
      },
    });
    this.#glide = new Glide(this.#physics, durations.brisk);
    view.addController(this);
    view.addEventListener('u-view-changed', () => this.#onViewChanged());
    view.addEventListener('u-drag-started', () => this.#halt());
    view.addEventListener('u-drag-ended', () => this.#settle());
  }

  get axis(): AxisName {
    return this.#view.orientation === 'vertical' ? 'y' : 'x';
  }

  /** 1 if later pages lie at greater positions, and otherwise -1. */
  get direction(): number {
    return directionOf(this.#view, this.axis);
  }

  get moving(): boolean {
    const { dragging } = this.#physics.lastKnown(this.axis);
    return dragging || this.#glide.running || this.#outsideScroll.running;
  }

  hostConnected(): void {
    this.#view.requestUpdate();
  }

  hostUpdated(): void {
    const [before, page] = [this.#page, this.#view.currentItem];
    this.#page = page;
    // Before the first frame, a resize observer measures every scroller in one layout.
    if (!this.#layout) return;
    const turns = page !== before && before?.parentElement === this.#view && !before.hidden;
    if (page === before || this.#physics.lastKnown(this.axis).dragging) this.#onViewChanged();
    else if (turns && this.#view.checkVisibility()) this.#slide();
    else this.#jump();
  }

  hostDisconnected(): void {
    this.#halt();
    if (this.#layout) this.#layout = 'detached';
  }

  /** From one page to the next, in pixels. Unlike the size of the view, this is not rounded. */
  get #step(): number {
    const { min, max, view } = this.#physics.lastKnown(this.axis).extent;
    const { count } = this.#view;
    return count > 1 ? (max - min) / (count - 1) : view;
  }

  /** Where the view is, in pages from the first. */
  get #place(): number {
    const { position, extent } = this.#physics.lastKnown(this.axis);
    const distance = this.direction < 0 ? extent.max - position : position - extent.min;
    return distance / (this.#step || 1);
  }

  get #target(): number {
    return this.#positionOf(Math.max(0, this.#view.currentIndex));
  }

  #positionOf(place: number): number {
    const { min, max } = this.#physics.lastKnown(this.axis).extent;
    return this.direction < 0 ? max - place * this.#step : min + place * this.#step;
  }

  #onViewChanged(): void {
    const { position, extent, dragging } = this.#physics.axis(this.axis);
    if (extent.view === 0) return;
    const layout = [this.axis, this.direction, extent.max, this.#view.currentIndex].join();
    const isNewLayout = layout !== this.#layout;
    this.#layout = layout;
    this.#keepAnchor(dragging, isNewLayout);
    // If the current page has changed, the coming update will slide to it.
    if (dragging || this.#glide.running || this.#page !== this.#view.currentItem) return;
    if (isNewLayout) this.#jump();
    else if (Math.abs(position - this.#target) > 1) this.#outsideScroll.restart();
  }

  /** Keeps the pages of a drag or a slide where they show, while others come and go. */
  #keepAnchor(isDragging: boolean, isNewLayout: boolean): void {
    const [last, pages] = [this.#anchor, this.#pages.all];
    const indexOf = (page: HTMLElement | null): number =>
      page && pages.includes(page) ? pages.indexOf(page) : this.#view.currentIndex;
    const lastIndex = indexOf(last.page);
    const hasShifted =
      (isDragging || this.#glide.running) && (isNewLayout || lastIndex !== last.index);
    const place = hasShifted ? lastIndex + last.offset : this.#place;
    const index = isDragging ? lastIndex : indexOf(this.#page);
    this.#anchor = { page: pages[index] ?? null, index, offset: place - index };
    if (Math.abs(place - this.#place) * this.#step < 1) return;
    this.#physics.jumpTo(this.axis, this.#positionOf(place));
    if (!isDragging) this.#slide();
  }

  #halt(): void {
    this.#glide.stop();
    this.#outsideScroll.cancel();
  }

  #jump(): void {
    this.#halt();
    this.#physics.sync();
    this.#physics.jumpTo(this.axis, this.#target);
  }

  #slide(): void {
    this.#halt();
    if (this.#physics.lastKnown(this.axis).dragging) return;
    this.#glide.start(this.axis, () => this.#target);
  }

  /** Makes current the page that the content is nearest to, or is on its way to. */
  #settle(): void {
    const view = this.#view;
    if (!view.isConnected) return;
    const { velocity, flicking } = this.#physics.lastKnown(this.axis);
    const place = this.#place;
    const speed = flicking ? velocity * this.direction : 0;
    const onward = speed > 0 ? Math.ceil(place) : Math.floor(place);
    const index = Math.abs(speed) > turningSpeed ? onward : Math.round(place);
    view.setCurrentIndex(clamp(index, 0, view.count - 1));
    if (!this.#glide.running) this.#slide();
  }
}
