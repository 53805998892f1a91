import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { AriaController } from '../../a11y/aria-controller.js';
import { flag, flagOnByDefault, keyword, zeroOrMore } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { isOnShow, isRightToLeft } from '../../dom/flat-tree.js';
import { WordsController } from '../../i18n/words-controller.js';
import type { OverlayKind } from '../../overlay/overlay-controller.js';
import { modalFrame } from '../../overlay/modal-frame.js';
import { OverlayElement } from '../../overlay/overlay-element.js';
import { overlayStyles, scrimStyles } from '../../overlay/overlay.styles.js';
import { panelSurface } from '../../overlay/panel-surface.js';
import { PanelSwipe, type Side } from '../../overlay/panel-swipe.js';
import { isBehindModal } from '../../overlay/stack.js';
import { loadScrollView } from '../scroll-view/on-demand.js';
import { styles } from './drawer.styles.js';

export type DrawerEdge = 'leading' | 'trailing' | 'top' | 'bottom';

const edgeType = keyword(['leading', 'trailing', 'top', 'bottom'], {
  left: 'leading',
  right: 'trailing',
  'left-edge': 'leading',
  'right-edge': 'trailing',
  'top-edge': 'top',
  'bottom-edge': 'bottom',
});

/**
 * A panel that slides in from an edge, over the page or beside it. It follows a finger.
 *
 * @slot - The content.
 * @csspart scrim - What dims the page behind a modal drawer.
 * @csspart panel - The box that slides.
 * @csspart content - The box that scrolls inside the panel.
 * @cssprop --u-drawer-size - Its width, or its height at the top or bottom.
 */
export class Drawer extends OverlayElement {
  static override styles: CSSResultGroup = [overlayStyles, scrimStyles, styles];
  /** @internal */
  static override styleSurface = panelSurface;

  /** The edge that it comes from. */
  @property(edgeType) edge: DrawerEdge = 'leading';

  /** Makes it take room where it is written, instead of covering the page. */
  @property(flag) inline = false;

  /** How near the edge, in pixels, a swipe must start to open it. With 0, none does. */
  @property(zeroOrMore) dragMargin = 16;

  /** Whether swipes open and close it. */
  @property(flagOnByDefault) interactive = true;

  readonly #words = new WordsController(this);
  readonly #swipe = new PanelSwipe(this, this.overlay, {
    side: (): Side => this.#side,
    area: (): HTMLElement | null => this.#swipeArea,
    startsAt: (press): boolean => this.open || this.#isAtEdge(press),
    threshold: 0.5,
    show: (): void => this.present(this),
  });

  constructor() {
    super();
    new AriaController(this, () => (this.inline ? this.panel : this.overlay.surface), {
      name: (): string => this.#words.get('drawer'),
    });
  }

  /** How far open it is, from 0 to 1, under a finger. Otherwise, where it is going. */
  get position(): number {
    return this.#swipe.position;
  }

  /** Opens it, in the theme of an element or else of the one that has the focus. */
  show(opener?: Element): void {
    this.present(opener);
  }

  protected override get kind(): OverlayKind {
    return this.inline ? 'inline' : 'modal';
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.inline) return super.render();
    // Its width can be animated only if it is there beforehand.
    const isBuilt = this.open || this.overlay.presentation;
    return html`<div class="surface ${this.edge}">${isBuilt ? this.#renderPanel() : nothing}</div>`;
  }

  protected override renderSurface(): TemplateResult {
    return html`
      <dialog class="surface ${this.edge}" popover="manual">
        ${modalFrame(this.#renderPanel())}
      </dialog>
    `;
  }

  get #isAtSide(): boolean {
    return this.edge === 'leading' || this.edge === 'trailing';
  }

  get #side(): Side {
    if (this.edge === 'top' || this.edge === 'bottom') return this.edge;
    return (this.edge === 'leading') === isRightToLeft(this) ? 'right' : 'left';
  }

  get #swipeArea(): HTMLElement | null {
    if (!this.interactive) return null;
    if (this.open) return this.overlay.surface;
    return this.dragMargin > 0 ? this.ownerDocument.documentElement : null;
  }

  /** Whether a press is where a swipe may start to open it. */
  #isAtEdge({ clientX: x, clientY: y }: PointerEvent): boolean {
    const { clientWidth = 0, clientHeight = 0 } = this.ownerDocument.scrollingElement ?? {};
    const { left, top, right, bottom } = this.inline
      ? this.getBoundingClientRect()
      : new DOMRect(0, 0, clientWidth, clientHeight);
    const distances = { left: x - left, right: right - x, top: y - top, bottom: bottom - y };
    const distance = distances[this.#side];
    const isAlongside = this.#isAtSide ? y >= top && y <= bottom : x >= left && x <= right;
    const isNear = isAlongside && distance >= 0 && distance <= this.dragMargin;
    return isNear && isOnShow(this) && !isBehindModal(this);
  }

  #renderPanel(): TemplateResult {
    if (this.isHydrated) loadScrollView(this);
    // At the top or bottom, a pull past the end of the content closes the drawer instead.
    return html`
      <div part="panel" role=${ifDefined(this.inline ? 'region' : undefined)}>
        <u-scroll-view bounds-behavior=${ifDefined(this.#isAtSide ? undefined : 'stop-at-bounds')}>
          <div part="content"><slot></slot></div>
        </u-scroll-view>
      </div>
    `;
  }
}
