import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { AriaController } from '../../a11y/aria-controller.js';
import { focusedElement, focusInside } from '../../a11y/tab-stops.js';
import { emit } from '../../core/emit.js';
import { keyword, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { encloses } from '../../dom/flat-tree.js';
import { scaleOf } from '../../dom/measure.js';
import { units } from '../../dom/units.js';
import { WordsController } from '../../i18n/words-controller.js';
import { addWords } from '../../i18n/words.js';
import type { OverlayKind } from '../../overlay/overlay-controller.js';
import { OverlayElement } from '../../overlay/overlay-element.js';
import { PanelSwipe, type Side } from '../../overlay/panel-swipe.js';
import { fillStyles } from '../../styles/fill.styles.js';
import { renderIcon } from '../icon/on-demand.js';
import { styles } from './bottom-edge.styles.js';
import { disableCovered } from './covered-content.js';
import { onEscape } from './on-escape.js';

addWords({ bottomEdge: 'More' });

export type BottomEdgeStatus = 'auto' | 'locked' | 'inactive';

/** In grid units: the top of the open panel, where a page has its header, can be dragged down. */
const gripHeight = 6;

/**
 * A hint at the bottom of its parent that is dragged up, or clicked, into a panel over that parent.
 *
 * @slot - The content, which fills the panel.
 * @csspart hint - The button at the edge.
 * @csspart bar - The hint as a mouse gets it, with the icon and text.
 * @csspart icon - The icon.
 * @csspart text - The text.
 * @csspart handle - The hint as a finger gets it.
 * @csspart scrim - What dims the parent as the panel rises.
 * @csspart panel - The box that slides.
 * @fires {CustomEvent<{ progress: number }>} u-drag-progress - A drag has moved the panel.
 */
export class BottomEdge extends OverlayElement {
  static override styles: CSSResultGroup = [fillStyles, styles];

  /** The words on the hint, which also name the panel. */
  @property(text) text = '';

  /** The icon on the hint. */
  @property(text) iconName = '';

  /** The hint's look: a `locked` bar, an `inactive` handle, or whichever suits the pointer. */
  @property(keyword(['auto', 'locked', 'inactive'])) status: BottomEdgeStatus = 'auto';

  readonly #words = new WordsController(this);
  readonly #swipe = new PanelSwipe(this, this.overlay, {
    side: (): Side => 'bottom',
    area: (): HTMLElement => this,
    startsAt: (press): boolean => !this.open || this.#isOnGrip(press),
    threshold: 0.3,
    onMove: (progress): void => void emit(this, 'u-drag-progress', { progress }),
    show: (): void => this.present(this),
  });
  /** Lasts while it is open and in the page. */
  #covering?: AbortController;

  constructor() {
    super();
    const name = (): string => this.text || this.#words.get('bottomEdge');
    new AriaController(this, () => this.#hint, { name });
    new AriaController(this, () => this.panel, { name });
  }

  /** How far up the panel is, from 0 to 1, during a drag. Otherwise, where it is going. */
  get dragProgress(): number {
    return this.#swipe.position;
  }

  /** Opens it. */
  show(): void {
    this.present();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#uncover();
  }

  protected override get kind(): OverlayKind {
    return 'inline';
  }

  protected override render(): TemplateResult {
    const iconName = this.iconName || (this.text ? undefined : 'go-up');
    return html`
      <button part="hint" type="button" aria-haspopup="dialog" @click=${(): void => this.show()}>
        <span part="bar">
          ${iconName ? renderIcon(this, iconName) : nothing}
          ${this.text ? html`<span part="text">${this.text}</span>` : nothing}
        </span>
        <svg part="handle" viewBox="0 0 24 12" aria-hidden="true">
          <path d="M1 11 12 1l11 10" />
        </svg>
      </button>
      ${this.renderSurface()}
    `;
  }

  protected override renderSurface(): TemplateResult {
    return html`
      <div class="surface">
        <div part="scrim"></div>
        <div part="panel" class="filled" role="dialog" tabindex="-1"><slot></slot></div>
      </div>
    `;
  }

  protected override updated(): void {
    if (!this.open || !this.isConnected || !this.isHydrated || this.#covering) return;
    const { signal } = (this.#covering = new AbortController());
    disableCovered(this, signal);
    onEscape(this, () => this.requestClose('escape'), signal);
    const page = this.ownerDocument;
    const focus = (): void => {
      if (this.panel && !signal.aborted) this.#focusIn(this.panel);
    };
    // New content must render before there is something to focus.
    if (page.readyState !== 'loading') void this.updateComplete.then(focus);
    else page.addEventListener('DOMContentLoaded', focus, { signal });
  }

  protected override finish(): void {
    const { surface } = this.overlay;
    const hadFocus = !!this.#covering && this.#holdsFocus();
    this.#uncover();
    if (surface) surface.inert = true;
    // The focus goes back to the opener first, but a drag may have had none.
    queueMicrotask(() => {
      if (hadFocus && this.#holdsFocus()) this.#hint?.focus({ preventScroll: true });
    });
  }

  get #hint(): HTMLElement | null {
    return this.shadowRoot?.querySelector('[part=hint]') ?? null;
  }

  /** Whether the focus is in the panel, or has been dropped. */
  #holdsFocus(): boolean {
    const focused = focusedElement(this.ownerDocument);
    return !focused || encloses(this, focused);
  }

  #focusIn(panel: HTMLElement): void {
    // The browser scrolls to what takes the focus, so the panel must be where it will end up.
    const offset = panel.getBoundingClientRect().top - this.getBoundingClientRect().top;
    panel.style.transform = `translateY(${-offset / scaleOf(this).y}px)`;
    focusInside(panel);
    panel.style.transform = '';
  }

  #uncover(): void {
    this.#covering?.abort();
    this.#covering = undefined;
  }

  #isOnGrip({ clientY }: PointerEvent): boolean {
    return clientY - this.getBoundingClientRect().top < units.gu(gripHeight, this);
  }
}

declare module '../../i18n/words.js' {
  interface Words {
    bottomEdge: string;
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-drag-progress': CustomEvent<{ progress: number }>;
  }
}
