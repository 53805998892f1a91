import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { offerLinks } from '../../actions/navigate.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { AriaController } from '../../a11y/aria-controller.js';
import { integerFrom, reflected, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { styles } from './card.styles.js';

/**
 * A box around what belongs together: a picture, a title, some content and its actions.
 *
 * @slot - The content.
 * @slot media - A picture, which reaches the edges at the top.
 * @slot header - A heading of your own, in place of `title-text` and `subtitle-text`.
 * @slot actions - Buttons or links, at the bottom.
 * @csspart box - The box, which has the shape and colours.
 * @csspart body - The box around the header and the content.
 * @csspart title - The title, when there is one.
 * @csspart subtitle - The subtitle, when there is one.
 * @csspart content - The box around the content.
 * @csspart actions - The box around the actions.
 * @csspart link - The link that covers a card with an `href`.
 * @cssprop --u-card-padding - The space around the content.
 * @fires {CustomEvent<{ href: string, url: string }>} u-navigate - A link is about to be followed. Cancel this to go there with your own router. This bubbles.
 */
export class Card extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** The heading. */
  @property(text) titleText = '';

  /** A smaller line under the heading. */
  @property(text) subtitleText = '';

  /** The level of the title as a heading. */
  @property(integerFrom(1)) headingLevel = 2;

  /** Makes the whole card, apart from its actions, a link to this address. */
  @property(reflected(text)) href = '';

  /** Where the link opens. */
  @property(text) target = '';

  /** The link's relation to its address. */
  @property(text) rel = '';

  constructor() {
    super();
    offerLinks(this, (link) => link === this.#link);
    new AriaController(this, () => this.#link, {
      labels: (): NodeList => this.renderRoot.querySelectorAll(`#${this.#labelId}`),
    });
  }

  /** Moves the focus to its link. */
  override focus(options?: FocusOptions): void {
    this.updateNow();
    if (this.#link) this.#link.focus(options);
    else super.focus(options);
  }

  protected override render(): TemplateResult {
    const { titleText, subtitleText, headingLevel } = this;
    return html`
      <div part="box">
        <slot name="media"></slot>
        ${this.href ? this.#renderLink() : nothing}
        <div part="body" id="body">
          <slot name="header">
            ${titleText ? html`<div part="title" id="title" role="heading" aria-level=${headingLevel}>${titleText}</div>` : nothing}
            ${subtitleText ? html`<div part="subtitle">${subtitleText}</div>` : nothing}
          </slot>
          <slot part="content"></slot>
        </div>
        <slot part="actions" name="actions"></slot>
      </div>
    `;
  }

  get #link(): HTMLElement | null {
    return this.shadowRoot?.querySelector('a') ?? null;
  }

  get #labelId(): string {
    return this.titleText ? 'title' : 'body';
  }

  /** The link lies over the card and not around it, since a link may hold no buttons. */
  #renderLink(): TemplateResult {
    return html`
      <a
        part="link"
        href=${this.href}
        target=${ifDefined(this.target || undefined)}
        rel=${ifDefined(this.rel || undefined)}
        aria-labelledby=${ifDefined(this.hasAttribute('aria-label') ? undefined : this.#labelId)}
      ></a>
    `;
  }
}
