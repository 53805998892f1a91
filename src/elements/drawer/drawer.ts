import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { AriaController } from '../../controllers/aria-controller.js';
import { modalFrame } from '../../controllers/overlay/modal-frame.js';
import type { OverlayKind } from '../../controllers/overlay/overlay-controller.js';
import { OverlayElement } from '../../controllers/overlay/overlay-element.js';
import '../../controllers/overlay/preload.js';
import { WordsController } from '../../controllers/words-controller.js';
import { isRightToLeft } from '../../core/flat-tree.js';
import { flag, flagOnByDefault, keyword, zeroOrMore } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { overlayStyles, scrimStyles } from '../../styles/overlay.styles.js';
import { loadScrollView } from '../scroll-view/on-demand.js';
import { DrawerSwipe, type Side } from './drawer-swipe.js';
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

  /** The edge that it comes from. */
  @property(edgeType) edge: DrawerEdge = 'leading';

  /** Makes it take room where it is written, instead of covering the page. */
  @property(flag) inline = false;

  /** How near the edge, in pixels, a swipe must start to open it. With 0, none does. */
  @property(zeroOrMore) dragMargin = 16;

  /** Whether swipes open and close it. */
  @property(flagOnByDefault) interactive = true;

  readonly #words = new WordsController(this);
  #dragged?: number;

  constructor() {
    super();
    new AriaController(this, () => (this.inline ? this.panel : this.overlay.surface), {
      name: (): string => this.#words.get('drawer'),
    });
    new DrawerSwipe(this, {
      side: (): Side => this.#side,
      onStart: (): number => this.#startDrag(),
      onMove: (position): void => this.#dragTo(position),
      onEnd: (open): void => this.#endDrag(open),
    });
  }

  /** How far open it is, from 0 to 1, under a finger. Otherwise, where it is going. */
  get position(): number {
    return this.#dragged ?? Number(this.open);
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

  get #isUpright(): boolean {
    return this.edge === 'leading' || this.edge === 'trailing';
  }

  get #side(): Side {
    if (this.edge === 'top' || this.edge === 'bottom') return this.edge;
    return (this.edge === 'leading') === isRightToLeft(this) ? 'right' : 'left';
  }

  #renderPanel(): TemplateResult {
    if (this.seesPage) loadScrollView(this);
    // At the top or bottom, a pull past the end of the content closes the drawer instead.
    return html`
      <div part="panel" role=${ifDefined(this.inline ? 'region' : undefined)}>
        <u-scroll-view bounds-behavior=${ifDefined(this.#isUpright ? undefined : 'stop-at-bounds')}>
          <div part="content"><slot></slot></div>
        </u-scroll-view>
      </div>
    `;
  }

  #startDrag(): number {
    if (!this.open) {
      this.overlay.build();
      this.requestUpdate();
      this.performUpdate();
      this.overlay.presentation?.preview();
    }
    const { width = 0, height = 0 } = this.panel?.getBoundingClientRect() ?? {};
    return this.#isUpright ? width : height;
  }

  #dragTo(position: number | undefined): void {
    this.#dragged = position;
    const { surface } = this.overlay;
    surface?.toggleAttribute('data-dragged', position !== undefined);
    surface?.style.setProperty('--_position', `${position ?? ''}`);
  }

  #endDrag(open: boolean): void {
    this.#dragTo(undefined);
    if (open) this.present(this);
    else if (this.open) this.requestClose('swipe');
    else this.overlay.presentation?.endPreview();
  }
}
