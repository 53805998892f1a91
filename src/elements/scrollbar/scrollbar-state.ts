import { IdReferenceController } from '../../a11y/id-reference-controller.js';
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
import type { Span } from '../../scroll/extent.js';
import type { AxisName } from '../../util/point.js';
import { clamp } from '../../util/range.js';
import type { ScrollbarAlign } from './bar-positioner.js';
import { policyType, type ScrollbarPolicy } from './policy.js';
import { ScrollTarget } from './target.js';
import { stepped, visualSpan } from './thumb-geometry.js';

export type HeldPart = 'thumb' | 'trough' | 'stepper';

const alignment = keyword(['leading', 'trailing', 'top', 'bottom'], {
  'align-leading': 'leading',
  'align-trailing': 'trailing',
  'align-top': 'top',
  'align-bottom': 'bottom',
});

const defaultStep = 0.1;

/** The properties and methods of a scrollbar, apart from how it looks and is handled. */
export abstract class ScrollbarState extends SuruElement {
  /** The id of the scroller to attach to. */
  @property(text) for = '';

  /** The side of its scroller that the bar lies along. */
  @property(alignment) align: ScrollbarAlign = 'trailing';

  /** When the bar shows. `as-needed` is while it is in use, if there is anything to scroll. */
  @property(policyType) policy: ScrollbarPolicy = 'as-needed';

  /** Whether the user can move the bar. Otherwise it is only an indicator. */
  @property(flagOnByDefault) interactive = true;

  /** The least share of the track that the thumb takes. It is never under 3 gu. */
  @property(zeroOrMore) minimumSize = 0;

  /** The step of `increase()`, `decrease()`, the steppers and snapping. */
  @property(zeroOrMore) stepSize = 0;

  /** When a dragged thumb snaps to a multiple of `stepSize`. */
  @property(keyword(['no-snap', 'snap-always', 'snap-on-release']))
  snapMode: 'no-snap' | 'snap-always' | 'snap-on-release' = 'no-snap';

  protected held?: HeldPart;

  readonly #own = { position: 0, size: 0, active: false, horizontal: false };
  readonly #reference = new IdReferenceController(this, () =>
    this.#item ? ['flickableItem', this.#item] : ['for', this.for],
  );
  #item?: HTMLElement | string;
  #target?: ScrollTarget;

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
    return this.#span.size;
  }

  set size(size: number | undefined) {
    this.#own.size = clamp(size ?? 0, 0, 1);
    this.refresh();
  }

  /** Where the view starts, from 0 to `1 - size`. Setting it scrolls an attached scroller. */
  @property(finiteNumber)
  get position(): number {
    return this.#span.position;
  }

  set position(position: number | undefined) {
    this.#own.position = position ?? 0;
    if (position !== undefined) this.target?.moveTo(this.axis, position);
    this.refresh();
  }

  /** Whether the bar is pressed or its scroller is moving. Set it to keep the bar in view. */
  @property(flag)
  get active(): boolean {
    return this.#own.active || this.pressed || this.scrolling;
  }

  set active(active: boolean | undefined) {
    this.#own.active = !!active;
    this.refresh();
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
    return this.held !== undefined;
  }

  /** The thumb's share of the track, after `minimumSize` and overshoot. */
  get visualSize(): number {
    return visualSpan(this.#span, Math.min(1, this.minimumSize)).size;
  }

  /** Where the thumb starts along the track, after `minimumSize` and overshoot. */
  get visualPosition(): number {
    return visualSpan(this.#span, Math.min(1, this.minimumSize)).position;
  }

  /** Moves forward by `stepSize`, or by 0.1 if that is 0. */
  increase(): void {
    this.position = stepped(this.#span, this.stepSize || defaultStep);
  }

  /** Moves back by `stepSize`, or by 0.1 if that is 0. */
  decrease(): void {
    this.position = stepped(this.#span, -(this.stepSize || defaultStep));
  }

  protected get target(): ScrollTarget | undefined {
    const element = this.flickableItem;
    if (element !== this.#target?.element)
      this.#target = element ? new ScrollTarget(element) : undefined;
    return this.#target;
  }

  /** A bar that waits for its scroller must not take room in the flow meanwhile. */
  protected get isAttached(): boolean {
    return !!(this.#item ?? this.for);
  }

  protected get axis(): AxisName {
    return this.horizontal ? 'x' : 'y';
  }

  /** The span as the scroller last reported it. */
  protected get knownSpan(): Span {
    const { position, size } = this.#own;
    return this.target?.span(this.axis) ?? { position, size };
  }

  protected abstract get scrolling(): boolean;

  /** Shows a change that needs no render. */
  protected abstract refresh(): void;

  get #span(): Span {
    // Lit reads every property as it first updates, which must not cost each bar a layout.
    if (this.updating) return this.#own;
    this.target?.sync();
    return this.knownSpan;
  }
}
