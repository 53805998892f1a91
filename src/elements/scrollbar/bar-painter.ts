import type { ReactiveElement } from '@lit/reactive-element';
import { layoutQueue, type LayoutTask } from '../../dom/layout-queue.js';
import type { Span } from '../../scroll/extent.js';
import { startsAtEnd } from '../../scroll/native-scroller.js';
import type { ScrollbarPolicy } from '../../scroll/settings.js';
import { AutoHide } from './auto-hide.js';
import { BarPositioner, type ScrollbarAlign } from './bar-positioner.js';
import type { HeldPart } from './scrollbar-input.js';
import { hoverEvents, scrollerOf, syncTarget, watchTarget } from './target.js';
import { isInBounds, progressOf, visualSpan } from './thumb-geometry.js';

type Look = 'indicator' | 'thumb' | 'steppers';

/** The properties of a scrollbar that decide how it is drawn. */
interface PainterHost extends ReactiveElement {
  readonly flickableItem: HTMLElement | null;
  readonly align: ScrollbarAlign;
  readonly horizontal: boolean;
  readonly policy: ScrollbarPolicy;
  readonly interactive: boolean;
  readonly active: boolean;
  readonly minimumSize: number;
}

interface PainterOptions {
  readonly isAttached: () => boolean;
  /** The span as the scroller last reported it. */
  readonly span: () => Span;
}

/** Content of more than ten views is hard to cross by flicking, so it gets a thumb to drag. */
const longContentSize = 0.1;

/** In content of over 500 views the thumb only creeps, so it need not be drawn on every frame. */
const creepingSize = 0.002;

/** A move by less of the content than this shifts a thumb by a fraction of a pixel. */
const unseenMove = 0.0002;

function setChanged(element: Element, attribute: string, value: string): void {
  if (element.getAttribute(attribute) !== value) element.setAttribute(attribute, value);
}

/** The thumb travels the track's length, in container units, less its own. */
function thumbOffset(progress: number, horizontal: boolean): string {
  const offset = `calc(${progress.toFixed(6)} * (${horizontal ? '100cqw' : '100cqh'} - 100%))`;
  return horizontal ? offset : `0 ${offset}`;
}

/**
 * Draws a scrollbar as its scroller moves. It writes to the DOM with no Lit update, since it may
 * run on every scrolled frame.
 */
export class BarPainter {
  /** The part that the user is holding. */
  held?: HeldPart;

  readonly #host: PainterHost;
  readonly #options: PainterOptions;
  readonly #positioner: BarPositioner;
  readonly #autoHide = new AutoHide(() => this.refresh());
  #watched: HTMLElement | null = null;
  #watching?: AbortController;
  /** Set while the browser is moving the thumb. */
  #thumbAnimation?: Animation;
  #look: Look = 'indicator';
  #drawnSpan?: Span;
  #drewActive = false;
  #needsPlacing = false;

  constructor(host: PainterHost, options: PainterOptions) {
    this.#host = host;
    this.#options = options;
    this.#positioner = new BarPositioner(host);
    for (const type of hoverEvents) host.addEventListener(type, this.#onHover);
  }

  get bar(): HTMLElement | null {
    return this.#host.shadowRoot?.querySelector('.bar') ?? null;
  }

  /** Whether the target scrolled a moment ago. */
  get scrolling(): boolean {
    return this.#autoHide.scrolling;
  }

  /** Call this after each update, which may have changed the target. */
  update(): void {
    this.#watch(this.#host.isConnected ? this.#host.flickableItem : null);
    this.#placeAgain();
  }

  /** Draws again before the next paint. */
  refresh(): void {
    if (this.#host.hasUpdated && this.#host.isConnected) layoutQueue.add(this.#draw);
  }

  hold(part: HeldPart | undefined): void {
    this.held = part;
    // The trough may still be widening, and must not change under the user's hand.
    if (part) for (const transition of this.bar?.getAnimations() ?? []) transition.finish();
    this.refresh();
  }

  disconnect(): void {
    this.#watch(null);
    this.#autoHide.reset();
    this.#stopAnimatingThumb();
  }

  get #side(): ScrollbarAlign {
    const { horizontal, align } = this.#host;
    return horizontal && align !== 'top' ? 'bottom' : align;
  }

  get #drawsEveryFrame(): boolean {
    return !this.#positioner.isOutOfSight && (this.#drawnSpan?.size ?? 1) > creepingSize;
  }

  #watch(target: HTMLElement | null): void {
    if (target === this.#watched) return;
    this.#watched = target;
    this.#watching?.abort();
    this.#watching = undefined;
    this.#stopAnimatingThumb();
    this.#drawnSpan = undefined;
    if (!target) return;

    let lastOffset: number | undefined;
    const listener = {
      onView: (): void => this.#onView(),
      onNativeScroll: (): void => {
        if (this.#thumbAnimation || !this.#drawsEveryFrame) return;
        const offset = scrollerOf(target)[this.#host.horizontal ? 'scrollLeft' : 'scrollTop'];
        if (offset !== lastOffset) syncTarget(target);
        lastOffset = offset;
      },
      onBox: (): void => this.#placeAgain(),
      onHover: this.#onHover,
    };
    this.#watching = new AbortController();
    watchTarget(this.#host, target, listener, this.#watching.signal);
    if (this.bar) this.bar.ariaControlsElements = [target];
  }

  #placeAgain(): void {
    this.#needsPlacing = true;
    this.refresh();
  }

  #onView(): void {
    const [drawn, span] = [this.#drawnSpan, this.#options.span()];
    const sameShape =
      drawn?.size === span.size && !this.#positioner.marginsChanged(this.#host.flickableItem);
    const move = sameShape ? Math.abs(span.position - drawn.position) : Infinity;
    // The scroller is moving along the other axis.
    if (move === 0 && !this.#drewActive && !this.#host.active) return;

    // The scroller may have moved on the page since it last scrolled.
    const mayHaveMoved = !this.scrolling || this.#positioner.isSightCheckDue;
    if (!sameShape || mayHaveMoved) this.#needsPlacing = true;
    if (sameShape && move > 0) this.#autoHide.noteScroll();
    const looksRight =
      (!!this.#thumbAnimation || (move > 0 && move < unseenMove)) && isInBounds(span);
    const canWait = this.#positioner.isOutOfSight || looksRight;
    if (this.#needsPlacing || !canWait) this.refresh();
  }

  readonly #onHover = ({ type, pointerType, buttons, clientX, clientY }: PointerEvent): void => {
    // With a button down, the mouse is selecting or dragging something else.
    if (pointerType !== 'mouse' || (buttons && type !== 'pointerleave')) return;
    layoutQueue.flush();
    const { left, top, right, bottom } = this.#host.getBoundingClientRect();
    const isInside = clientX >= left && clientX < right && clientY >= top && clientY < bottom;
    this.#autoHide.noteMouse(isInside && type !== 'pointerleave' && this.#host.interactive);
    // A press may follow before the next frame, and must find the trough there.
    layoutQueue.flush();
  };

  #lookFor({ size }: Span): Look {
    if (!this.#host.interactive) return 'indicator';
    const staysOn = this.#host.policy === 'always-on';
    if (this.#autoHide.expanded || (staysOn && matchMedia('(hover)').matches)) return 'steppers';
    return staysOn || size < longContentSize || !this.#options.isAttached() ? 'thumb' : 'indicator';
  }

  readonly #draw: LayoutTask = () => {
    const { held } = this;
    const { flickableItem: target, policy } = this.#host;
    const span = (this.#drawnSpan = this.#options.span());
    // The trough must stay as it is under the user's hand.
    const places = this.#needsPlacing && !held;
    const placed = places && target ? this.#positioner.measure(target, this.#side) : '';
    if (places) this.#needsPlacing = false;
    if (!held) this.#look = this.#lookFor(span);

    const free = !this.#options.isAttached();
    const needed = span.size < 1 && (!!target || free);
    const exists = policy === 'as-needed' ? needed || !!held : policy === 'always-on';
    this.#drewActive = this.#host.active;
    const shown = this.#autoHide.shows(this.#drewActive) || policy === 'always-on';
    return () => {
      if (places) this.#positioner.apply(placed);
      const { bar } = this;
      const thumb = bar?.querySelector<HTMLElement>('[part=thumb]');
      if (!bar || !thumb) return;
      const follows = this.scrolling && !held && this.#drawsEveryFrame && isInBounds(span);
      if (target && follows) this.#animateThumb(thumb, scrollerOf(target));
      else this.#stopAnimatingThumb();
      this.#write(bar, thumb, span, { free, absent: !exists, shown, held: held === 'thumb' });
    };
  };

  #write(bar: HTMLElement, thumb: HTMLElement, span: Span, flags: Record<string, boolean>): void {
    const { horizontal, minimumSize } = this.#host;
    const visual = visualSpan(span, Math.min(1, minimumSize));
    const progress = progressOf(visual);
    const states = {
      ...flags,
      'at-start': progress === 0,
      'at-end': progress > 0.9999 || visual.size === 1,
    };
    const names = Object.entries(states).flatMap(([name, on]) => (on ? name : []));
    const axis = horizontal ? 'horizontal' : 'vertical';
    setChanged(bar, 'class', ['bar', axis, this.#side, `as-${this.#look}`, ...names].join(' '));
    setChanged(bar, 'aria-valuenow', `${Math.round(progress * 100)}`);
    thumb.style.translate = thumbOffset(progress, horizontal);
    thumb.style.setProperty('--_size', visual.size.toFixed(6));
  }

  /**
   * Has the browser move the thumb with its scroller, which costs no script and goes on while the
   * page is busy. Even an idle scroll timeline costs something each frame, so this runs only in use.
   */
  #animateThumb(thumb: Element, source: Element): void {
    if (this.#thumbAnimation || typeof ScrollTimeline === 'undefined') return;
    const { horizontal } = this.#host;
    const axis = horizontal ? 'x' : 'y';
    const ends = startsAtEnd(source, axis) ? [1, 0] : [0, 1];
    const translate = ends.map((end) => thumbOffset(end, horizontal));
    const timeline = new ScrollTimeline({ source, axis });
    this.#thumbAnimation = thumb.animate({ translate }, { timeline, fill: 'both' });
  }

  #stopAnimatingThumb(): void {
    this.#thumbAnimation?.cancel();
    this.#thumbAnimation = undefined;
  }
}
