import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { AriaController } from '../../a11y/aria-controller.js';
import { IdReferenceController } from '../../a11y/id-reference-controller.js';
import { HostStyleController } from '../../core/host-style-controller.js';
import {
  elementOrId,
  finiteNumber,
  flag,
  flagOnByDefault,
  keyword,
  text,
  zeroOrMore,
} from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { layoutQueue } from '../../dom/layout-queue.js';
import type { Span } from '../../scroll/extent.js';
import { scrollbarPolicies, type ScrollbarPolicy } from '../../scroll/settings.js';
import type { AxisName } from '../../util/point.js';
import { clamp } from '../../util/range.js';
import { BarPainter } from './bar-painter.js';
import type { ScrollbarAlign } from './bar-positioner.js';
import { ScrollbarInput } from './scrollbar-input.js';
import { hostShape, styles } from './scrollbar.styles.js';
import { isMoving, scrollToPosition, spanOf, syncTarget } from './target.js';
import { stepped, visualSpan } from './thumb-geometry.js';

export type { ScrollbarAlign, ScrollbarPolicy };

const alignment = keyword(['leading', 'trailing', 'top', 'bottom'], {
  'align-leading': 'leading',
  'align-trailing': 'trailing',
  'align-top': 'top',
  'align-bottom': 'bottom',
});

const defaultStep = 0.1;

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
export class Scrollbar extends SuruElement {
  static override styles: CSSResultGroup = styles;

  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** The id of the scroller to attach to. */
  @property(text) for = '';

  /** The side of its scroller that the bar lies along. */
  @property(alignment) align: ScrollbarAlign = 'trailing';

  /** When the bar shows. `as-needed` is while it is in use, if there is anything to scroll. */
  @property(keyword(scrollbarPolicies)) policy: ScrollbarPolicy = 'as-needed';

  /** Whether the user can move the bar. Otherwise it is only an indicator. */
  @property(flagOnByDefault) interactive = true;

  /** The least share of the track that the thumb takes. It is never under 3 gu. */
  @property(zeroOrMore) minimumSize = 0;

  /** The step of `increase()`, `decrease()`, the steppers and snapping. */
  @property(zeroOrMore) stepSize = 0;

  /** When a dragged thumb snaps to a multiple of `stepSize`. */
  @property(keyword(['no-snap', 'snap-always', 'snap-on-release']))
  snapMode: 'no-snap' | 'snap-always' | 'snap-on-release' = 'no-snap';

  readonly #own = { position: 0, size: 0, active: false, horizontal: false };
  readonly #reference = new IdReferenceController(this, () =>
    this.#item ? ['flickableItem', this.#item] : ['for', this.for],
  );
  readonly #painter = new BarPainter(this, {
    isAttached: (): boolean => this.#isAttached,
    span: (): Span => this.#lastKnownSpan(),
  });
  readonly #input = new ScrollbarInput(this, (part) => this.#painter.hold(part));
  #item?: HTMLElement | string;

  constructor() {
    super();
    new HostStyleController(this, () => hostShape(this.horizontal, this.#isAttached));
    new AriaController(this, () => (this.#isAttached ? null : this.#painter.bar));
  }

  /** The scroller that the bar is attached to. Assign an element or an id; it outranks `for`. */
  @property(elementOrId)
  get flickableItem(): HTMLElement | null {
    return this.#reference.element;
  }

  set flickableItem(item: HTMLElement | string | null | undefined) {
    this.#item = item ?? undefined;
    this.requestUpdate();
  }

  /** The axis of the bar. Aligning it to the top or bottom makes it horizontal too. */
  @property(keyword(['vertical', 'horizontal']))
  get orientation(): 'vertical' | 'horizontal' {
    return this.horizontal ? 'horizontal' : 'vertical';
  }

  set orientation(orientation: 'vertical' | 'horizontal' | undefined) {
    this.#own.horizontal = orientation === 'horizontal';
    this.requestUpdate();
  }

  /** The share of the content that is in view, from 0 to 1. An attached bar takes its scroller's. */
  @property(finiteNumber)
  get size(): number {
    return this.#measureSpan().size;
  }

  set size(size: number | undefined) {
    this.#own.size = clamp(size ?? 0, 0, 1);
    this.#painter.refresh();
  }

  /** Where the view starts, from 0 to `1 - size`. Setting it scrolls an attached scroller. */
  @property(finiteNumber)
  get position(): number {
    return this.#measureSpan().position;
  }

  set position(position: number | undefined) {
    this.#own.position = position ?? 0;
    if (position !== undefined && this.flickableItem) {
      scrollToPosition(this.flickableItem, this.#axis, position);
    }
    this.#painter.refresh();
  }

  /** Whether the bar is pressed or its scroller is moving. Set it to keep the bar in view. */
  @property(flag)
  get active(): boolean {
    if (this.#own.active || this.pressed || this.#painter.scrolling) return true;
    const target = this.flickableItem;
    return !!target && isMoving(target, this.#axis);
  }

  set active(active: boolean | undefined) {
    this.#own.active = !!active;
    this.#painter.refresh();
  }

  /** Whether the bar is horizontal. */
  get horizontal(): boolean {
    return this.#own.horizontal || this.align === 'top' || this.align === 'bottom';
  }

  /** Whether the bar is vertical. */
  get vertical(): boolean {
    return !this.horizontal;
  }

  /** Whether the user is holding the bar. */
  get pressed(): boolean {
    return this.#painter.held !== undefined;
  }

  /** The thumb's share of the track, after `minimumSize` and overshoot. */
  get visualSize(): number {
    return visualSpan(this.#measureSpan(), Math.min(1, this.minimumSize)).size;
  }

  /** Where the thumb starts along the track, after `minimumSize` and overshoot. */
  get visualPosition(): number {
    return visualSpan(this.#measureSpan(), Math.min(1, this.minimumSize)).position;
  }

  /** Moves forward by `stepSize`, or by 0.1 if that is 0. */
  increase(): void {
    this.position = stepped(this.#measureSpan(), this.stepSize || defaultStep);
  }

  /** Moves back by `stepSize`, or by 0.1 if that is 0. */
  decrease(): void {
    this.position = stepped(this.#measureSpan(), -(this.stepSize || defaultStep));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#input.abandon();
    this.#painter.disconnect();
  }

  protected override render(): TemplateResult {
    // The keyboard scrolls an attached bar's scroller itself.
    const isTabStop =
      this.isHydrated && !this.#isAttached && this.interactive && this.policy !== 'always-off';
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
    this.#painter.update();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isComplete = await super.getUpdateComplete();
    layoutQueue.flush();
    return isComplete;
  }

  /** A bar that waits for its scroller must not take room in the flow meanwhile. */
  get #isAttached(): boolean {
    return !!(this.#item ?? this.for);
  }

  get #axis(): AxisName {
    return this.horizontal ? 'x' : 'y';
  }

  #lastKnownSpan(): Span {
    const { position, size } = this.#own;
    const target = this.flickableItem;
    return target ? spanOf(target, this.#axis) : { position, size };
  }

  #measureSpan(): Span {
    // Lit reads every property as it first updates, which must not cost each bar a layout.
    if (this.updating) return this.#own;
    const target = this.flickableItem;
    if (target) syncTarget(target);
    return this.#lastKnownSpan();
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-moved': CustomEvent<{ position: number }>;
  }
}
