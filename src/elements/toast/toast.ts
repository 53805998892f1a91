import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { focusedElement } from '../../a11y/tab-stops.js';
import { ActionLink } from '../../actions/action-link.js';
import { withoutMnemonic } from '../../actions/mnemonic.js';
import { emit } from '../../core/emit.js';
import { elementOrId, keyword, text, zeroOrMore } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import '../../overlay/preload.js';
import { encloses } from '../../dom/flat-tree.js';
import { WordsController } from '../../i18n/words-controller.js';
import type { OverlayKind } from '../../overlay/overlay-controller.js';
import { OverlayElement } from '../../overlay/overlay-element.js';
import { fadeStyles, overlayStyles } from '../../overlay/overlay.styles.js';
import { panelSurface } from '../../overlay/panel-surface.js';
import { addNotice } from '../../overlay/stack.js';
import { toneIcons, tones, toneStyles } from '../../styles/tones.js';
import '../button/define.js';
import { renderIcon } from '../icon/on-demand.js';
import { loadScrollView } from '../scroll-view/on-demand.js';
import { ModalProxy } from './modal-proxy.js';
import { joinPile } from './toast-pile.js';
import { styles } from './toast.styles.js';

const variants = ['neutral', ...tones] as const;
export type ToastVariant = (typeof variants)[number];

/** A longer timeout would overflow, and fire at once. */
const longestTimeout = 2 ** 31 - 1;

/**
 * A short message at the bottom of the window, which screen readers announce. It takes no focus,
 * and closes by itself, but not under the mouse or while it has the focus.
 *
 * @slot - The message, after any given by `text`.
 * @csspart panel - The box.
 * @csspart icon - The icon of a variant.
 * @csspart content - The box around the message.
 * @csspart action - The button for the action.
 * @csspart close - The button that closes a toast with no `duration`.
 * @fires {CustomEvent<{ checked: boolean, value: unknown }>} u-triggered - The button of `action-text` was pressed. This bubbles.
 */
export class Toast extends OverlayElement {
  static override styles: CSSResultGroup = [overlayStyles, fadeStyles, toneStyles, styles];
  /** @internal */
  static override styleSurface = panelSurface;

  /** The message, shown as it is. */
  @property(text) text = '';

  /** What kind of news it is. Each but `neutral` has a colour and an icon. */
  @property(keyword(variants)) variant: ToastVariant = 'neutral';

  /** Milliseconds until it closes. With 0 it stays, and has a button to close it. */
  @property(zeroOrMore) duration = 5000;

  /** The label of a button, such as Undo, which closes it and fires `u-triggered`. */
  @property(text) actionText = '';

  /** A `<u-action>`, or its id, for that button to show and trigger instead. */
  @property(elementOrId) action: HTMLElement | string | null = null;

  readonly #link = new ActionLink(this, () => ['action', this.action]);
  readonly #words = new WordsController(this);
  #timeout?: ReturnType<typeof setTimeout>;
  #isHovered = false;
  #modalProxy?: ModalProxy;

  /** Shows it, with new text if any is given, and starts its time afresh. */
  show(message?: string): void {
    if (typeof message === 'string') this.text = message;
    // A new message gives the focus back to where the user is now.
    this.present(this.open && focusedElement(this.ownerDocument));
    this.#restart();
  }

  /**
   * Shows it in the theme of the element that it is about.
   *
   * @internal
   */
  showFrom(opener: HTMLElement | undefined): void {
    this.present(opener);
  }

  protected override get kind(): OverlayKind {
    return 'notice';
  }

  protected override render(): TemplateResult {
    // Only a change to a region that is already there is announced.
    return html`<div role="status">${super.render()}</div>`;
  }

  protected override renderSurface(): TemplateResult {
    loadScrollView(this);
    return html`
      <div class="surface" popover="manual">
        <div
          part="panel"
          @pointerenter=${this.#onHover}
          @pointerleave=${this.#onHover}
          @focusout=${this.#restart}
          @keydown=${this.#onKeyDown}
        >
          ${this.variant === 'neutral' ? nothing : html`<span class="badge ${this.variant}">${renderIcon(this, toneIcons[this.variant])}</span>`}
          <u-scroll-view
            ><div part="content">${this.text}<slot></slot></div
          ></u-scroll-view>
          ${this.#renderAction()} ${this.duration === 0 ? this.#renderClose() : nothing}
        </div>
      </div>
    `;
  }

  protected override updated(changed: PropertyValues): void {
    this.#modalProxy?.update();
    if (changed.has('text') && !changed.has('open')) this.#announceInModal();
    if (changed.has('text') || changed.has('duration')) this.#restart();
  }

  protected override place(_surface: HTMLElement, signal: AbortSignal): void {
    const panel = this.panel as HTMLElement;
    const modalProxy = (this.#modalProxy = new ModalProxy(this, panel, signal));
    joinPile(panel, () => modalProxy.update(), signal);
    addNotice(panel, signal);
    this.#announceInModal();
    this.#restart();
  }

  protected override finish(): void {
    this.#isHovered = false;
    clearTimeout(this.#timeout);
  }

  #renderAction(): TemplateResult | typeof nothing {
    const { action } = this.#link;
    const label = this.actionText || withoutMnemonic(action?.text ?? '');
    if (!label || action?.hidden) return nothing;
    return html`
      <u-button
        part="action"
        variant="flat"
        text=${label}
        ?disabled=${!!action?.disabled}
        @click=${this.#onAction}
      ></u-button>
    `;
  }

  #renderClose(): TemplateResult {
    return html`
      <u-button
        part="close"
        variant="flat"
        icon-name="window-close"
        aria-label=${this.#words.get('close')}
        @click=${(): void => void this.requestClose('choice')}
      ></u-button>
    `;
  }

  readonly #restart = (): void => {
    clearTimeout(this.#timeout);
    if (!this.open || this.duration === 0) return;
    this.#timeout = setTimeout(() => this.#expire(), Math.min(this.duration, longestTimeout));
  };

  readonly #onHover = ({ type }: PointerEvent): void => {
    this.#isHovered = type === 'pointerenter';
    this.#restart();
  };

  #announceInModal(): void {
    this.#modalProxy?.announce(this.text + this.textContent);
  }

  #expire(): void {
    const page = this.ownerDocument;
    const isInUse =
      this.#isHovered || this.#modalProxy?.isInUse || encloses(this, focusedElement(page));
    if (isInUse || page.hidden) this.#restart();
    else this.requestClose('timeout');
  }

  readonly #onAction = (): void => {
    this.requestClose('choice');
    if (this.#link.action) this.#link.action.trigger();
    else emit(this, 'u-triggered', { checked: false, value: undefined }, { bubbles: true });
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    this.dismiss('escape');
  };
}
