import { html, LitElement, type CSSResultGroup, type TemplateResult } from 'lit';
import { AriaController } from '../../a11y/aria-controller.js';
import { flag, keyword, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { WordsController } from '../../i18n/words-controller.js';
import '../button/define.js';
import { styles } from './combo-button.styles.js';

/**
 * A button with an arrow beside it, which expands more content in place.
 *
 * @slot - What the arrow expands.
 * @csspart button - The main button.
 * @csspart arrow - The button that expands and collapses.
 * @csspart content - The box around the children.
 * @fires {ToggleEvent} toggle - The user expanded or collapsed it.
 */
export class ComboButton extends SuruElement {
  static override styles: CSSResultGroup = styles;

  static override shadowRootOptions: ShadowRootInit = {
    ...LitElement.shadowRootOptions,
    delegatesFocus: true,
  };

  /**
   * It submits nothing, but only so does a disabled `<fieldset>` disable it.
   *
   * @internal
   */
  static readonly formAssociated = true;

  /** The label of the main button. */
  @property(text) text = '';

  /** The icon of the main button. */
  @property(text) iconName = '';

  /** The look of both buttons. */
  @property(keyword(['neutral', 'positive', 'negative']))
  variant: 'neutral' | 'positive' | 'negative' = 'neutral';

  /** Whether the children are shown. */
  @property(flag) expanded = false;

  /** Stops all use of the buttons and the children. */
  @property(flag) disabled = false;

  readonly #words = new WordsController(this);

  constructor() {
    super();
    new AriaController(this, () => this.#part('button'));
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const isDisabled = this.disabled || (this.isHydrated && this.matches(':disabled'));
    return html`
      <div class="buttons">
        <u-button
          part="button"
          variant=${this.variant}
          text=${this.text}
          icon-name=${this.iconName}
          ?disabled=${isDisabled}
        ></u-button>
        <u-button
          part="arrow"
          variant=${this.variant}
          aria-label=${this.#words.get('moreActions')}
          aria-expanded=${this.expanded}
          aria-controls="content"
          ?disabled=${isDisabled}
          @click=${this.#onArrowClick}
        >
          <svg slot="icon" viewBox="0 0 16 16" aria-hidden="true"><path d="m2 5.5 6 5 6-5" /></svg>
        </u-button>
      </div>
      <div class="fold" .inert=${!this.expanded || isDisabled}>
        <div class="clip">
          <div part="content" id="content"><slot></slot></div>
        </div>
      </div>
    `;
  }

  #part(name: string): HTMLElement | null {
    return this.shadowRoot?.querySelector(`[part=${name}]`) ?? null;
  }

  #toggle(): void {
    const [oldState, newState] = this.expanded ? ['open', 'closed'] : ['closed', 'open'];
    this.expanded = !this.expanded;
    this.dispatchEvent(new ToggleEvent('toggle', { oldState, newState }));
  }

  readonly #onArrowClick = (event: Event): void => {
    // A click on the host means the main button.
    event.stopPropagation();
    this.#toggle();
  };

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.expanded || event.defaultPrevented) return;
    event.preventDefault();
    this.#part('arrow')?.focus();
    this.#toggle();
  }
}
