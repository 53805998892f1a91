import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { focusedElement } from '../../a11y/tab-stops.js';
import { flag, text, zeroOrMore } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { keepAttributes } from '../../dom/keep-attributes.js';
import { onLongPress } from '../../gestures/long-press.js';
import { ChildrenController } from '../../layout/children-controller.js';
import { AnchoredOverlay, type AnchorLayout } from '../../overlay/anchored-overlay.js';
import type { OverlayKind } from '../../overlay/overlay-controller.js';
import { fadeStyles, overlayStyles } from '../../overlay/overlay.styles.js';
import { panelSurface } from '../../overlay/panel-surface.js';
import { loadScrollView } from '../scroll-view/on-demand.js';
import { styles } from './tooltip.styles.js';

/** In milliseconds: for the mouse to cross to the tooltip, and to read it after a long press. */
const crossingTime = 150;
const readingTime = 1500;

/** One shows at a time, and while one does the next needs no delay. */
let showing: WeakRef<Tooltip> | undefined;

/**
 * A few words about the element that `for` names, shown on hover, keyboard focus and a long press.
 * They also become that element's description for assistive technology.
 *
 * @slot - The words, after any given by `text`.
 * @csspart panel - The box.
 * @csspart content - The box around the words.
 */
export class Tooltip extends AnchoredOverlay {
  static override styles: CSSResultGroup = [overlayStyles, fadeStyles, styles];
  /** @internal */
  static override styleSurface = panelSurface;

  /** The words, shown as they are. */
  @property(text) text = '';

  /** Milliseconds that the mouse must stay before it shows. */
  @property(zeroOrMore) delay = 500;

  /** Stops hover, focus and a long press from showing it. */
  @property(flag) disabled = false;

  #timeout?: ReturnType<typeof setTimeout>;
  #isFocused = false;
  #isHeld = false;

  constructor() {
    super();
    new ChildrenController(this);
  }

  protected override get kind(): OverlayKind {
    return 'hint';
  }

  protected override get layout(): AnchorLayout {
    return { placement: 'top', gap: 0.75, margin: 0.5 };
  }

  protected override attachTo(control: HTMLElement, signal: AbortSignal): void {
    const options = { signal };
    control.addEventListener('pointerenter', this.#onEnter, options);
    control.addEventListener('pointerleave', this.#onLeave, options);
    control.addEventListener('pointerdown', () => this.#hide(), options);
    control.addEventListener('focusin', () => this.#onFocus(), options);
    control.addEventListener('focusout', () => this.#hide(), options);
    // The page may scroll under a mouse that rests.
    const onScroll = ({ target }: Event): void => {
      if (this.open && !this.#isFocused && (target as Node).contains(control)) this.#hide();
    };
    control.getRootNode().addEventListener('scroll', onScroll, { signal, capture: true });
    onLongPress(
      control,
      ({ pointerType }) => pointerType !== 'mouse' && this.#canShow,
      () => this.#onLongPress(),
      signal,
    );
    signal.addEventListener('abort', () => {
      clearTimeout(this.#timeout);
      keepAttributes(control, { 'aria-description': null });
    });
  }

  protected override renderSurface(): TemplateResult {
    loadScrollView(this);
    return html`
      <div
        class="surface"
        popover="manual"
        @pointerenter=${this.#stay}
        @pointerleave=${this.#onLeave}
      >
        <div part="panel" role="tooltip">
          <u-scroll-view
            ><div part="content">${this.text}<slot></slot></div
          ></u-scroll-view>
        </div>
      </div>
    `;
  }

  protected override updated(): void {
    super.updated();
    const [words, { control }] = [this.#words, this];
    // A tooltip that repeats an icon's name would be read out twice.
    const description = words !== '' && words !== control?.ariaLabel && words;
    if (control) keepAttributes(control, { 'aria-description': description });
  }

  protected override finish(): void {
    super.finish();
    this.#isFocused = this.#isHeld = false;
  }

  get #canShow(): boolean {
    return !this.disabled && !!(this.#words || this.firstElementChild);
  }

  get #words(): string {
    return `${this.text}${this.textContent}`.replace(/\s+/g, ' ').trim();
  }

  readonly #onEnter = ({ pointerType, buttons }: PointerEvent): void => {
    if (pointerType === 'touch' || buttons) return;
    this.#after(showing?.deref()?.open ? 0 : this.delay, () => this.#appear());
  };

  readonly #onLeave = ({ pointerType }: PointerEvent): void => {
    if (this.#isFocused || (pointerType === 'touch' && !this.#isHeld)) return;
    this.#after(this.#isHeld ? readingTime : crossingTime, () => this.#hide());
  };

  readonly #stay = (): void => clearTimeout(this.#timeout);

  #onFocus(): void {
    if (!focusedElement(this.ownerDocument)?.matches(':focus-visible')) return;
    // The focus may be returning from an overlay that is still closing.
    this.#after(0, () => {
      this.#appear();
      this.#isFocused = this.open;
    });
  }

  #onLongPress(): void {
    this.#appear();
    this.#isHeld = this.open;
  }

  #appear(): void {
    if (!this.#canShow) return;
    const other = showing?.deref();
    if (other !== this) other?.close();
    showing = new WeakRef(this);
    this.show();
  }

  #hide(): void {
    this.#stay();
    this.dismiss('outside');
  }

  #after(delay: number, action: () => void): void {
    clearTimeout(this.#timeout);
    this.#timeout = setTimeout(action, delay);
  }
}
