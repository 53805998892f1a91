import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { AriaController } from '../../a11y/aria-controller.js';
import { emit } from '../../core/emit.js';
import { HostStyleController } from '../../core/host-style-controller.js';
import { layoutQueue, type LayoutTask } from '../../dom/layout-queue.js';
import { addRecognizer } from '../../gestures/arbiter.js';
import type { Span } from '../../scroll/extent.js';
import { drawBar, type Look } from './bar-painter.js';
import { Placement, type ScrollbarAlign } from './bar-positioner.js';
import { Presence } from './auto-hide.js';
import { ScrollbarInput } from './scrollbar-input.js';
import { ScrollbarState, type HeldPart } from './scrollbar-state.js';
import { hostShape, styles } from './scrollbar.styles.js';
import { hoverEvents, TargetWatcher } from './target-watcher.js';
import { ThumbFollower } from './thumb-follower.js';
import { isInBounds, visualSpan } from './thumb-geometry.js';

export type { ScrollbarAlign };
export type { ScrollbarPolicy } from './policy.js';

/** Content of more than ten views is hard to cross by flicking, so it gets a thumb to drag. */
const longContentSize = 0.1;

/** In content of over 500 views the thumb only creeps, so it need not be drawn on every frame. */
const creepingSize = 0.002;

/**
 * A scrollbar for one of our scrollers or any element that overflows, or one that stands free. It
 * is a thin indicator, a thumb to drag in long content, or a trough with steppers under a mouse.
 *
 * @csspart trough - The length that the thumb slides along.
 * @csspart thumb - The handle.
 * @csspart stepper - Each arrow.
 * @csspart back - The arrow that lowers `position`.
 * @csspart forward - The arrow that raises `position`.
 * @fires {CustomEvent<{ position: number }>} u-moved - The user moved the bar.
 */
export class Scrollbar extends ScrollbarState {
  static override styles: CSSResultGroup = styles;

  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  readonly #placement = new Placement(this);
  readonly #follower = new ThumbFollower();
  readonly #presence = new Presence(() => this.refresh());
  readonly #input = new ScrollbarInput({
    bar: this,
    onHold: (part): void => this.#hold(part),
    moveTo: (position): void => this.#moveForUser(position),
  });
  #watcher?: TargetWatcher;
  #look: Look = 'indicator';
  #drawnSpan?: Span;
  #needsPlacing = false;

  constructor() {
    super();
    new HostStyleController(this, () => hostShape(this.horizontal, this.isAttached));
    new AriaController(this, () => (this.isAttached ? null : this.#bar));
    addRecognizer(this, this.#input);
    for (const type of hoverEvents) this.addEventListener(type, this.#onHover);
    this.addEventListener('wheel', this.#onWheel, { passive: false });
    this.addEventListener('keydown', (event) => this.#input.onKeyDown(event));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watcher?.stop();
    this.#watcher = undefined;
    this.#input.abandon();
    this.#presence.reset();
    this.#follower.stop();
  }

  protected override get scrolling(): boolean {
    return this.#presence.scrolling || !!this.target?.isMoving(this.axis);
  }

  protected override render(): TemplateResult {
    // The keyboard scrolls an attached bar's scroller itself.
    const isTabStop =
      this.isHydrated && !this.isAttached && this.interactive && this.policy !== 'always-off';
    return html`
      <div
        class="bar"
        role="scrollbar"
        aria-valuenow="0"
        aria-orientation=${this.orientation}
        tabindex=${ifDefined(isTabStop ? 0 : undefined)}
      >
        <div part="trough">
          <div class="track"><div part="thumb"></div></div>
        </div>
        <div class="steppers">
          <div part="stepper back"></div>
          <div part="stepper forward"></div>
        </div>
      </div>
    `;
  }

  protected override updated(): void {
    const target = this.isConnected ? this.target : undefined;
    if (target !== this.#watcher?.target) {
      this.#watcher?.stop();
      this.#follower.stop();
      this.#drawnSpan = undefined;
      this.#watcher =
        target &&
        new TargetWatcher(this, target, {
          onView: (): void => this.#onView(),
          onStep: (): void => {
            if (!this.#follower.running && this.#showsEachStep) target.sync();
          },
          onBox: (): void => this.#placeAgain(),
          onHover: this.#onHover,
        });
      if (target && this.#bar) this.#bar.ariaControlsElements = [target.element];
    }
    this.#placeAgain();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isComplete = await super.getUpdateComplete();
    layoutQueue.flush();
    return isComplete;
  }

  protected override refresh(): void {
    if (this.hasUpdated && this.isConnected) layoutQueue.add(this.#draw);
  }

  get #bar(): HTMLElement | null {
    return this.shadowRoot?.querySelector('.bar') ?? null;
  }

  get #side(): ScrollbarAlign {
    return this.horizontal && this.align !== 'top' ? 'bottom' : this.align;
  }

  get #showsEachStep(): boolean {
    return !this.#placement.isOutOfSight && (this.#drawnSpan?.size ?? 1) > creepingSize;
  }

  #placeAgain(): void {
    this.#needsPlacing = true;
    this.refresh();
  }

  #onView(): void {
    const [drawn, span] = [this.#drawnSpan, this.knownSpan];
    const sameShape = drawn?.size === span.size && !this.#placement.missesMargins(this.target);
    // The scroller may have moved on the page since it last scrolled.
    const mayHaveMoved = !this.#presence.scrolling || this.#placement.isDueAnotherLook;
    if (!sameShape || mayHaveMoved) this.#needsPlacing = true;
    if (sameShape && drawn.position !== span.position) this.#presence.noteScroll();
    const canWait = this.#placement.isOutOfSight || (this.#follower.running && isInBounds(span));
    if (this.#needsPlacing || !canWait) this.refresh();
  }

  /** An attached bar is outside the browser's chain of scrollers, so it passes the wheel on. */
  readonly #onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && this.target?.scrollByWheel(event)) event.preventDefault();
  };

  readonly #onHover = ({ type, pointerType, buttons, clientX, clientY }: PointerEvent): void => {
    // With a button down, the mouse is selecting or dragging something else.
    if (pointerType !== 'mouse' || (buttons && type !== 'pointerleave')) return;
    layoutQueue.flush();
    const { left, top, right, bottom } = this.getBoundingClientRect();
    const isInside = clientX >= left && clientX < right && clientY >= top && clientY < bottom;
    this.#presence.noteMouse(isInside && type !== 'pointerleave' && this.interactive);
    // A press may follow before the next frame, and must find the trough there.
    layoutQueue.flush();
  };

  #hold(part: HeldPart | undefined): void {
    this.held = part;
    // The trough may still be widening, and must not change under the user's hand.
    if (part) for (const transition of this.#bar?.getAnimations() ?? []) transition.finish();
    this.refresh();
  }

  #moveForUser(position: number): void {
    if (position === this.position) return;
    this.position = position;
    emit(this, 'u-moved', { position: this.position });
  }

  #lookFor({ size }: Span): Look {
    if (!this.interactive) return 'indicator';
    const staysOn = this.policy === 'always-on';
    if (this.#presence.expanded || (staysOn && matchMedia('(hover)').matches)) return 'steppers';
    return staysOn || size < longContentSize || !this.isAttached ? 'thumb' : 'indicator';
  }

  readonly #draw: LayoutTask = () => {
    const { target, held, policy } = this;
    const span = (this.#drawnSpan = this.knownSpan);
    // The trough must stay as it is under the user's hand.
    const places = this.#needsPlacing && !held;
    const placed = places && target ? this.#placement.measure(target, this.#side) : '';
    if (places) this.#needsPlacing = false;
    if (!held) this.#look = this.#lookFor(span);

    const needed = span.size < 1 && (!!target || !this.isAttached);
    const exists = policy === 'as-needed' ? needed || !!held : policy === 'always-on';
    const shown = this.#presence.shows(this.active) || policy === 'always-on';
    return () => {
      if (places) this.#placement.apply(placed);
      const thumb = this.#bar?.querySelector('[part=thumb]');
      if (!this.#bar || !thumb) return;
      const follows = this.#presence.scrolling && !held && this.#showsEachStep;
      if (target && follows && isInBounds(span)) {
        this.#follower.start(thumb, target.scroller, this.axis);
      } else {
        this.#follower.stop();
      }
      drawBar(this.#bar, {
        span: visualSpan(span, Math.min(1, this.minimumSize)),
        side: this.#side,
        look: this.#look,
        flags: { free: !this.isAttached, absent: !exists, shown, held: held === 'thumb' },
      });
    };
  };
}

declare global {
  interface HTMLElementEventMap {
    'u-moved': CustomEvent<{ position: number }>;
  }
}
