import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import {
  aboveZero,
  finiteNumber,
  flag,
  flagOnByDefault,
  keyword,
  zeroOrMore,
  text,
} from '../../core/property-types.js';
import { property, readInput } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { keepAttributes } from '../../dom/keep-attributes.js';
import type { PlaceKeeper } from '../../saving/place-keeper.js';
import type { FixedSize } from '../../scroll/content-box.js';
import { visibleSpan } from '../../scroll/extent.js';
import type { VirtualAxis } from '../../scroll/native-scroller.js';
import type { AxisState } from '../../scroll/registry.js';
import { ScrollPhysicsController } from '../../scroll/scroll-physics-controller.js';
import {
  boundsBehaviors,
  flickableDirections,
  forbids,
  type BoundsBehavior,
  type FlickableDirection,
  type Rebound,
  type ScrollSettings,
} from '../../scroll/settings.js';
import { axisNames, type AxisName, type Point } from '../../util/point.js';
import { styles } from './flickable.styles.js';
import { saverCode } from './on-demand.js';
import { reboundType } from './rebound-type.js';

/** The part of the content that is in view, in shares of the whole with its margins. */
export interface VisibleArea {
  /** Where the view starts, as a share of the content's width. */
  readonly xPosition: number;
  /** Where the view starts, as a share of the content's height. */
  readonly yPosition: number;
  /** The share of the content's width that is in view. */
  readonly widthRatio: number;
  /** The share of the content's height that is in view. */
  readonly heightRatio: number;
}

const direction = keyword(flickableDirections, {
  auto: 'auto-flick-direction',
  horizontal: 'horizontal-flick',
  vertical: 'vertical-flick',
  both: 'horizontal-and-vertical-flick',
});

/**
 * A surface that can be dragged and flicked, with a mouse too. It is a native scroller, so the
 * wheel, keys, `scrollTop` and `scroll` all work on it. Give it a height.
 *
 * @slot - The content.
 * @csspart content - The box that holds the content.
 * @fires {CustomEvent<{ x: number, y: number }>} u-movement-started - `moving` became true.
 * @fires {CustomEvent<{ x: number, y: number }>} u-movement-ended - `moving` became false.
 * @fires {CustomEvent<{ x: number, y: number }>} u-drag-started - `dragging` became true.
 * @fires {CustomEvent<{ x: number, y: number }>} u-drag-ended - `dragging` became false.
 * @fires {CustomEvent<{ x: number, y: number }>} u-flick-started - `flicking` became true.
 * @fires {CustomEvent<{ x: number, y: number }>} u-flick-ended - `flicking` became false.
 * @fires {CustomEvent<{ x: number, y: number }>} u-view-changed - The position or a size changed, also out of bounds, where `scroll` is silent. Throttled for the wheel and keys.
 */
export class Flickable extends SuruElement implements ScrollSettings {
  static override styles: CSSResultGroup = styles;

  /** Whether a drag, and a flick, may take the content past its ends. */
  @property(keyword(boundsBehaviors)) boundsBehavior: BoundsBehavior = 'drag-and-overshoot-bounds';

  /** The axes that move. By default, those where the content is not the size of the view. */
  @property(direction) flickableDirection: FlickableDirection = 'auto-flick-direction';

  /** How fast a flick slows, in pixels per second squared. */
  @property(aboveZero) flickDeceleration = 1500;

  /** The fastest that a flick starts, in pixels per second. */
  @property(aboveZero) maximumFlickVelocity = 2500;

  /** How the content returns to its bounds: `{ duration, easing }`, or `600ms out-bounce`. */
  @property(reboundType) rebound: Rebound | undefined = undefined;

  /** Whether the user can scroll. Scripts always can. */
  @property(flagOnByDefault) interactive = true;

  /** Keeps `contentX` and `contentY` to whole pixels. */
  @property(flag) pixelAligned = false;

  /** Milliseconds to keep a press from the content, in case it becomes a drag. */
  @property(zeroOrMore) pressDelay = 0;

  /** What pans for touch and pen: the browser, or the same physics as the mouse. */
  @property(keyword(['native', 'toolkit'])) touchPhysics: 'native' | 'toolkit' = 'native';

  /** Room above the content, in pixels. `contentY` starts at minus this. */
  @property(zeroOrMore) topMargin = 0;

  /** Room to the right of the content, in pixels. */
  @property(zeroOrMore) rightMargin = 0;

  /** Room below the content, in pixels. */
  @property(zeroOrMore) bottomMargin = 0;

  /** Room to the left of the content, in pixels. `contentX` starts at minus this. */
  @property(zeroOrMore) leftMargin = 0;

  /** A key under which its position is kept in the browser, and put back on the next visit. */
  @property(text) saveState = '';

  /** The `contentX` at which the content starts, which for a flickable is always 0. */
  readonly originX: number = 0;

  /** The `contentY` at which the content starts, which for a flickable is always 0. */
  readonly originY: number = 0;

  readonly #fixedSize: FixedSize = {};
  #wantsTabStop = false;
  #hasMoved = false;
  #isSaving = false;

  protected readonly physics: ScrollPhysicsController = this.#createPhysics();

  constructor() {
    super();
    this.addEventListener('u-movement-started', () => (this.#hasMoved = true));
    this.addEventListener('u-view-changed', () => this.viewChanged());
  }

  /** The point of the content at the left edge of the view. Out of bounds, it stays until returned. */
  @property(finiteNumber)
  get contentX(): number {
    return this.axis('x').position;
  }

  set contentX(position: number | undefined) {
    this.physics.jumpTo('x', position ?? 0 - this.leftMargin);
  }

  /** The point of the content at the top edge of the view. Out of bounds, it stays until returned. */
  @property(finiteNumber)
  get contentY(): number {
    return this.axis('y').position;
  }

  set contentY(position: number | undefined) {
    this.physics.jumpTo('y', position ?? 0 - this.topMargin);
  }

  /** The width of the content, without margins. It follows the content unless set to 0 or more. */
  @property(finiteNumber)
  get contentWidth(): number {
    return this.contentSize('x');
  }

  set contentWidth(width: number | undefined) {
    this.#fixSize('x', width);
  }

  /** The height of the content, without margins. It follows the content unless set to 0 or more. */
  @property(finiteNumber)
  get contentHeight(): number {
    return this.contentSize('y');
  }

  set contentHeight(height: number | undefined) {
    this.#fixSize('y', height);
  }

  /** The box that the children are laid out in. Add children to the flickable itself. */
  get contentItem(): HTMLElement | null {
    return this.shadowRoot?.querySelector('[part=content]') ?? null;
  }

  /** Where the view is, for drawing a scrollbar. Out of bounds, positions go beyond 0 and 1. */
  get visibleArea(): VisibleArea {
    const [x, y] = [this.axis('x'), this.axis('y')];
    const [across, down] = [visibleSpan(x.extent, x.position), visibleSpan(y.extent, y.position)];
    return {
      xPosition: across.position,
      yPosition: down.position,
      widthRatio: across.size,
      heightRatio: down.size,
    };
  }

  /** Whether the view is at or past the left end. */
  get atXBeginning(): boolean {
    const { position, extent } = this.axis('x');
    return position <= extent.min;
  }

  /** Whether the view is at or past the right end. */
  get atXEnd(): boolean {
    const { position, extent } = this.axis('x');
    return position >= extent.max;
  }

  /** Whether the view is at or past the top end. */
  get atYBeginning(): boolean {
    const { position, extent } = this.axis('y');
    return position <= extent.min;
  }

  /** Whether the view is at or past the bottom end. */
  get atYEnd(): boolean {
    const { position, extent } = this.axis('y');
    return position >= extent.max;
  }

  /** Whether the content is moving for the user, or from `flick()`. */
  get moving(): boolean {
    return this.movingHorizontally || this.movingVertically;
  }

  /** `moving`, horizontally. */
  get movingHorizontally(): boolean {
    return this.axis('x').moving;
  }

  /** `moving`, vertically. */
  get movingVertically(): boolean {
    return this.axis('y').moving;
  }

  /** Whether the user is dragging the content. */
  get dragging(): boolean {
    return this.draggingHorizontally || this.draggingVertically;
  }

  /** `dragging`, horizontally. */
  get draggingHorizontally(): boolean {
    return this.axis('x').dragging;
  }

  /** `dragging`, vertically. */
  get draggingVertically(): boolean {
    return this.axis('y').dragging;
  }

  /** Whether the content is coasting. */
  get flicking(): boolean {
    return this.flickingHorizontally || this.flickingVertically;
  }

  /** `flicking`, horizontally. */
  get flickingHorizontally(): boolean {
    return this.axis('x').flicking;
  }

  /** `flicking`, vertically. */
  get flickingVertically(): boolean {
    return this.axis('y').flicking;
  }

  /** In pixels per second, positive while `contentX` grows. */
  get horizontalVelocity(): number {
    return this.axis('x').velocity;
  }

  /** In pixels per second, positive while `contentY` grows. */
  get verticalVelocity(): number {
    return this.axis('y').velocity;
  }

  /** Flicks with velocities in pixels per second. Positive ones move the content right and down. */
  flick(xVelocity: number, yVelocity: number): void {
    const speed = (name: string, value: number): number =>
      readInput(this, name, finiteNumber, value) ?? 0;
    this.renderedPhysics().flick(speed('xVelocity', xVelocity), speed('yVelocity', yVelocity));
  }

  /** Stops a flick where it is. */
  cancelFlick(): void {
    this.physics.cancelFlick();
  }

  /** Sets the size of the content about `center`, a point `{ x, y }` in it, and does not clamp. */
  resizeContent(width: number, height: number, center: Partial<Point> = {}): void {
    const sizes = {
      x: readInput(this, 'width', zeroOrMore, width),
      y: readInput(this, 'height', zeroOrMore, height),
    };
    const before = axisNames.map((name) => ({
      name,
      size: this.contentSize(name),
      ...this.axis(name),
    }));
    for (const { name, size, position } of before) {
      const resized = sizes[name] ?? size;
      const anchor = readInput(this, name, finiteNumber, center[name]) ?? 0;
      this.#fixSize(name, resized);
      this.physics.jumpTo(name, position + (size > 0 ? anchor * (resized / size - 1) : 0));
    }
  }

  /** Brings content that is out of bounds back, with the rebound. */
  returnToBounds(): void {
    this.renderedPhysics().returnToBounds();
  }

  override scrollTo(options?: ScrollToOptions): void;
  override scrollTo(x: number, y: number): void;
  override scrollTo(...args: unknown[]): void {
    // A flick's next frame would cancel a smooth scroll before it had begun.
    this.physics.yieldToScript();
    super.scrollTo(...(args as [ScrollToOptions]));
  }

  override scroll(options?: ScrollToOptions): void;
  override scroll(x: number, y: number): void;
  override scroll(...args: unknown[]): void {
    this.scrollTo(...(args as [ScrollToOptions]));
  }

  override scrollBy(options?: ScrollToOptions): void;
  override scrollBy(x: number, y: number): void;
  override scrollBy(...args: unknown[]): void {
    this.physics.yieldToScript();
    super.scrollBy(...(args as [ScrollToOptions]));
  }

  /** Renders at once if it has not yet, so that a new element can be read and flicked. */
  protected renderedPhysics(): ScrollPhysicsController {
    if (!this.hasUpdated) this.updateNow();
    return this.physics;
  }

  protected axis(name: AxisName): AxisState {
    return this.renderedPhysics().axis(name);
  }

  protected get dragsWithMouse(): boolean {
    return true;
  }

  protected get virtualAxis(): VirtualAxis | undefined {
    return undefined;
  }

  /** Whether the keyboard needs the scroller itself as a tab stop. */
  protected get needsTabStop(): boolean {
    return this.physics.settings.interactive && (this.overflows('x') || this.overflows('y'));
  }

  /** Whether there was anything to scroll along an axis when it was last measured. */
  protected overflows(name: AxisName): boolean {
    const { min, max } = this.physics.lastKnown(name).extent;
    return max > min && !forbids(this.physics.settings.flickableDirection, name);
  }

  protected viewChanged(): void {
    const { needsTabStop } = this;
    if (needsTabStop === this.#wantsTabStop) return;
    this.#wantsTabStop = needsTabStop;
    // Scrollers are measured in a batch, and a write in between would cost each its own layout.
    queueMicrotask(() => this.#updateTabStop());
  }

  protected override render(): TemplateResult {
    return html`<div class="frame">${this.renderContent()}</div>`;
  }

  protected renderContent(): TemplateResult {
    return html`<slot part="content"></slot>`;
  }

  protected override updated(): void {
    this.viewChanged();
    const code = this.saveState && !this.#isSaving && saverCode.for(this);
    if (!code) return;
    this.#isSaving = true;
    queueMicrotask(() =>
      code.saveView(this, {
        physics: this.physics,
        extentOf: (name) => this.axis(name).extent,
        place: this.placeKeeper,
        hasMoved: this.#hasMoved,
      }),
    );
  }

  /** For a scroller whose place is not kept in pixels. */
  protected get placeKeeper(): PlaceKeeper | undefined {
    return undefined;
  }

  protected contentSize(name: AxisName): number {
    this.renderedPhysics().sync();
    return (
      this.#fixedSize[name] ??
      this.contentItem?.[name === 'x' ? 'scrollWidth' : 'scrollHeight'] ??
      0
    );
  }

  #createPhysics(): ScrollPhysicsController {
    const dragsWithMouse = (): boolean => this.dragsWithMouse;
    return new ScrollPhysicsController(this, {
      settings: this,
      content: (): HTMLElement | null => this.contentItem,
      fixedSize: (): FixedSize => ({ ...this.#fixedSize }),
      virtualAxis: (): VirtualAxis | undefined => this.virtualAxis,
      get dragsWithMouse(): boolean {
        return dragsWithMouse();
      },
    });
  }

  /**
   * Lets the keyboard reach the scroller while it has something to scroll, unless the page has
   * given it a `tabindex` or the role `none`. Not every browser does that by itself.
   */
  #updateTabStop(): void {
    // Taking the tab stop from a scroller that has the focus would drop the focus.
    if (!this.#wantsTabStop && this.matches(':focus')) return;
    keepAttributes(this, { tabindex: this.#wantsTabStop && this.role !== 'none' && 0 });
  }

  /** As in Qt, -1 means that no size is set. */
  #fixSize(name: AxisName, size: number | undefined): void {
    this.#fixedSize[name] = size !== undefined && size >= 0 ? size : undefined;
    this.requestUpdate();
  }
}
