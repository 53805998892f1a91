import { html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import {
  finiteNumber,
  flag,
  flagOnByDefault,
  keyword,
  text,
  zeroOrMore,
  type PropertyType,
} from '../../core/property-types.js';
import { property, readInput } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { isElement, lineage } from '../../dom/flat-tree.js';
import {
  statesType,
  transitionsType,
  type State,
  type Transition,
} from '../../states/definitions.js';
import { StatesController } from '../../states/states-controller.js';
import type { Point } from '../../util/point.js';
import { clamp } from '../../util/range.js';
import { ChangeEvents } from './change-events.js';
import { transformOrigins, type Rect, type RectKey, type TransformOrigin } from './geometry.js';
import { AdjustingFrame } from './input/frame.js';
import { ItemFocus } from './input/item-focus.js';
import { styles } from './item.styles.js';
import { ItemGeometry } from './layout/item-geometry.js';
import { childAt, mapPoint } from './layout/mapping.js';
import { requestEvents, requestLayout, updateLayoutAndFireEvents } from './layout/scheduler.js';

export type { Rect as ItemRect, TransformOrigin };

/** As in QML and CSS, a number beyond an end means that end. A sum of steps often overshoots. */
const share: PropertyType<number> = {
  allowed: 'a number from 0 to 1',
  parse: (input) => {
    const number = finiteNumber.parse(input);
    return number && clamp(number, 0, 1);
  },
};

const elementOrWindow: PropertyType<Element> = {
  allowed: 'an element, or null for the window',
  parse: (input) => (isElement(input) ? input : undefined),
};

const dragAxisType = keyword(['both', 'x', 'y'], {
  'x-axis': 'x',
  'y-axis': 'y',
  'x-and-y-axis': 'both',
});

/**
 * A box with no look of its own, placed by coordinates or anchors, as QML's Item is.
 *
 * @slot - Items, which it places, and other content, which flows as usual and gives it its size.
 * @csspart frame - Lies over the item, and shows its focus ring.
 * @csspart handle - Each edge and corner that resizes it.
 * @fires {CustomEvent<{ x: number }>} u-x-changed - `x` has been changed, directly or by anchors.
 * @fires {CustomEvent<{ y: number }>} u-y-changed - `y` has been changed, directly or by anchors.
 * @fires {CustomEvent<{ z: number }>} u-z-changed - `z` has changed.
 * @fires {CustomEvent<{ width: number }>} u-width-changed - `width` has changed, for any reason.
 * @fires {CustomEvent<{ height: number }>} u-height-changed - `height` has changed, for any reason.
 * @fires {CustomEvent<{ rotation: number }>} u-rotation-changed - `rotation` has changed.
 * @fires {CustomEvent<{ scale: number }>} u-scale-changed - `scale` has changed.
 * @fires {CustomEvent<{ transformOrigin: TransformOrigin }>} u-transform-origin-changed - `transformOrigin` has changed.
 * @fires {CustomEvent<{ opacity: number }>} u-opacity-changed - `opacity` has changed.
 * @fires {CustomEvent<{ clip: boolean }>} u-clip-changed - `clip` has changed.
 * @fires {CustomEvent<{ visible: boolean }>} u-visible-changed - `visible` has changed.
 * @fires {CustomEvent<{ childrenRect: ItemRect }>} u-children-rect-changed - `childrenRect` has changed.
 * @fires {CustomEvent<{ activeFocus: boolean }>} u-active-focus-changed - `activeFocus` has changed.
 * @fires {CustomEvent<{ scopeFocus: boolean }>} u-scope-focus-changed - `scopeFocus` has changed.
 * @fires {CustomEvent<{ state: string }>} u-state-changed - `state` has changed.
 * @fires {CustomEvent<{ from: string; to: string }>} u-transition-started - A transition has started.
 * @fires {CustomEvent<{ from: string; to: string; interrupted: boolean }>} u-transition-ended - A transition has finished, or was interrupted.
 * @fires {CustomEvent<{ x: number; y: number }>} u-drag-started - The user has started to drag the item or an edge.
 * @fires {CustomEvent<{ x: number; y: number }>} u-drag-ended - That drag is over, or was cancelled.
 * @fires {CustomEvent<ItemRect>} u-adjusted - The user has moved or resized the item, by a drag or a key.
 */
export class Item extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** Its place in the stack of its siblings. Of equals, the later is on top. */
  @property(finiteNumber) z = 0;

  /** In degrees, clockwise around `transformOrigin`. */
  @property(finiteNumber) rotation = 0;

  /** How much larger it is drawn, from `transformOrigin`. A negative scale mirrors it. */
  @property(finiteNumber) scale = 1;

  /** The point that `rotation` and `scale` keep still. */
  @property(keyword(transformOrigins)) transformOrigin: TransformOrigin = 'center';

  /** From 0, which is transparent, to 1. */
  @property(share) opacity = 1;

  /** Cuts off what reaches beyond its edges. */
  @property(flag) clip = false;

  /** Whether it is drawn and takes input. Unlike a `hidden` one, an invisible item keeps its geometry. */
  @property(flagOnByDefault) visible = true;

  /** Makes it remember which of its descendants has the focus, and pass the focus on to that one. */
  @property(flag) focusScope = false;

  /** Lets the user move it, by dragging or with the arrow keys. */
  @property(flag) movable = false;

  /** The one axis along which the user may move it, or `both`. */
  @property(dragAxisType) dragAxis: 'both' | 'x' | 'y' = 'both';

  /** The least `x` that the user may move it to. */
  @property(finiteNumber) dragMinimumX: number | undefined = undefined;

  /** The greatest `x` that the user may move it to. */
  @property(finiteNumber) dragMaximumX: number | undefined = undefined;

  /** The least `y` that the user may move it to. */
  @property(finiteNumber) dragMinimumY: number | undefined = undefined;

  /** The greatest `y` that the user may move it to. */
  @property(finiteNumber) dragMaximumY: number | undefined = undefined;

  /** Lets the user resize it, by its edges or with the arrow keys. */
  @property(flag) resizable = false;

  readonly #changes = new ChangeEvents(this);
  readonly #geometry: ItemGeometry = new ItemGeometry(this, () => this.#fireEvents());
  readonly #states = new StatesController(this);
  readonly #focus = new ItemFocus(
    this,
    () => this.renderRoot.querySelector('[part=frame]'),
    () => this.#fireFocusEvents(),
  );
  /** Made on first use, since most items stay put. */
  #frame?: AdjustingFrame;

  /** From the parent's left edge, in pixels. It reads where the item is, even if anchors put it there. */
  @property(finiteNumber)
  get x(): number {
    return this.#read('x');
  }

  set x(x: number | undefined) {
    this.#geometry.set('x', x);
  }

  /** From the parent's top edge, in pixels. It reads where the item is, even if anchors put it there. */
  @property(finiteNumber)
  get y(): number {
    return this.#read('y');
  }

  set y(y: number | undefined) {
    this.#geometry.set('y', y);
  }

  /** In pixels. Unless this or anchors set it, CSS and the content do. */
  @property(zeroOrMore)
  get width(): number {
    return this.#read('width');
  }

  set width(width: number | undefined) {
    this.#geometry.set('width', width);
  }

  /** In pixels. Unless this or anchors set it, CSS and the content do. */
  @property(zeroOrMore)
  get height(): number {
    return this.#read('height');
  }

  set height(height: number | undefined) {
    this.#geometry.set('height', height);
  }

  /** Ties it to its parent or siblings, as in `left: parent.left; top: pic.bottom; margins: 5`. */
  @property(text)
  get anchors(): string {
    return this.#geometry.anchors;
  }

  set anchors(anchors: string | undefined) {
    this.#geometry.anchors = anchors ?? '';
  }

  /** Whether it is the one in its focus scope that gets the focus. */
  @property({ ...flag, reflect: false })
  get scopeFocus(): boolean {
    return this.#focus.hasScopeFocus;
  }

  set scopeFocus(has: boolean | undefined) {
    this.#focus.hasScopeFocus = !!has;
  }

  /** The name of the current state, or `''` for the base state. */
  @property(text)
  get state(): string {
    return this.#states.state;
  }

  set state(name: string | undefined) {
    this.#states.state = name;
  }

  /** Named sets of changes, which revert when the state is left. The attribute takes JSON. */
  @property(statesType)
  get states(): readonly State[] {
    return this.#states.states;
  }

  set states(states: readonly State[] | undefined) {
    this.#states.states = states;
  }

  /** How changes of state are animated. The attribute takes JSON. */
  @property(transitionsType)
  get transitions(): readonly Transition[] {
    return this.#states.transitions;
  }

  set transitions(transitions: readonly Transition[] | undefined) {
    this.#states.transitions = transitions;
  }

  /** Whether a transition is under way. */
  get transitioning(): boolean {
    return this.#states.transitioning;
  }

  /** Whether the user is dragging it or one of its edges. */
  get dragging(): boolean {
    return !!this.#frame?.drag.isDragging;
  }

  /** The rectangle around its children, before their transforms. */
  get childrenRect(): Rect {
    return this.#geometry.childrenRect;
  }

  /** Whether the keyboard goes to it or its plain content, or for a focus scope to anything inside. */
  get activeFocus(): boolean {
    return this.#focus.isActive;
  }

  /** Gives the focus to it, and to each focus scope around it. */
  forceActiveFocus(): void {
    this.#focus.force();
  }

  /** The topmost visible child at a point of this item, or null. */
  childAt(x: number, y: number): Element | null {
    this.#flush(...this.children);
    return childAt(this, this.#point(x, y));
  }

  /** Where a point of this item is in another element, or for null in the window. */
  mapToItem(item: Element | null, x: number, y: number): Point {
    return mapPoint(this, this.#mappingTarget(item), this.#point(x, y));
  }

  /** Where a point of another element, or for null of the window, is in this item. */
  mapFromItem(item: Element | null, x: number, y: number): Point {
    return mapPoint(this.#mappingTarget(item), this, this.#point(x, y));
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { rotation, scale, transformOrigin, opacity } = this;
    const { node } = this.#geometry;
    // Separate properties leave `transform` free for the page to use.
    node.style.set({
      rotate: rotation !== 0 && `${rotation}deg`,
      scale: scale !== 1 && `${scale}`,
      'transform-origin': transformOrigin !== 'center' && transformOrigin.replace('-', ' '),
      opacity: opacity !== 1 && `${opacity}`,
      overflow: this.clip && 'clip',
      visibility: !this.visible && 'hidden',
    });
    if (changed.has('z') || changed.has('resizable')) requestLayout(node);
    requestEvents(node);
  }

  protected override render(): TemplateResult {
    const frame =
      this.movable || this.resizable
        ? (this.#frame ??= new AdjustingFrame(this, this.#geometry)).render()
        : html`<div part="frame" tabindex="-1"></div>`;
    return html`${frame}<slot></slot>`;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    updateLayoutAndFireEvents();
    return super.getUpdateComplete();
  }

  #read(key: RectKey): number {
    // Lit reads every property as it first updates, which is no reason to lay out.
    return this.updating && !this.hasUpdated ? 0 : this.#geometry.get(key);
  }

  #point(x: number, y: number): Point {
    const read = (name: string, value: number): number =>
      readInput(this, name, finiteNumber, value) ?? 0;
    return { x: read('x', x), y: read('y', y) };
  }

  #mappingTarget(item: unknown): Element | null {
    const other = readInput(this, 'item', elementOrWindow, item) ?? null;
    this.#flush(...lineage(other));
    return other;
  }

  /** Applies the pending changes of this item, its ancestors and `others`, before measuring. */
  #flush(...others: Element[]): void {
    for (const element of [...lineage(this), ...others]) {
      if (element instanceof Item) element.updateNow();
    }
    this.#geometry.updateLayout();
  }

  #fireEvents(): void {
    const { z, rotation, scale, transformOrigin, opacity, clip, visible } = this;
    const { rect, childrenRect } = this.#geometry.node;
    this.#frame?.followAnchors();
    this.#changes.report({ ...rect, z, rotation, scale, transformOrigin, opacity, clip, visible });
    this.#changes.report({ childrenRect });
    this.#fireFocusEvents();
  }

  #fireFocusEvents(): void {
    this.#changes.report({ scopeFocus: this.scopeFocus });
    this.#changes.report({ activeFocus: this.activeFocus });
    // A `when` may read the geometry or the focus, and those change without an update.
    if (this.hasUpdated) this.#states.checkConditions();
  }
}
