import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { requestRemoval } from '../../a11y/request-removal.js';
import { flag, keyword, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { WordsController } from '../../i18n/words-controller.js';
import { addWords } from '../../i18n/words.js';
import { renderGlyph } from '../../styles/glyphs.js';
import { toneIcons, tones } from '../../styles/tones.js';
import { renderIcon } from '../icon/on-demand.js';
import { styles } from './banner.styles.js';

addWords({
  informationNews: 'Information',
  positiveNews: 'Success',
  warningNews: 'Warning',
  negativeNews: 'Error',
});

export type BannerVariant = (typeof tones)[number];

/**
 * A message that stays in the page, beside what it is about.
 *
 * @slot - The message, after any given by `text`.
 * @slot actions - Buttons or links, at the end or below.
 * @csspart box - The box, which has the shape and colours.
 * @csspart icon - The icon.
 * @csspart title - The title, when there is one.
 * @csspart content - The box around the message.
 * @csspart actions - The box around the actions.
 * @csspart close - The button of a closable banner.
 * @fires {CustomEvent<null>} u-remove-requested - The user pressed the close button. This bubbles. Unless it is cancelled, a banner that is still there is hidden.
 */
export class Banner extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** What kind of news it is. Screen readers interrupt for a `warning` or a `negative` one. */
  @property(keyword(tones)) variant: BannerVariant = 'information';

  /** A line above the message. */
  @property(text) titleText = '';

  /** The message, shown as it is. */
  @property(text) text = '';

  /** An icon in place of the variant's own. */
  @property(text) iconName = '';

  /** Adds a button that closes it. */
  @property(flag) closable = false;

  readonly #words = new WordsController(this);

  protected override render(): TemplateResult {
    const { variant, titleText } = this;
    const isUrgent = variant === 'warning' || variant === 'negative';
    return html`
      <div part="box" class=${variant}>
        <span class="sign" role="img" aria-label=${this.#words.get(`${variant}News`)}>
          ${renderIcon(this, this.iconName || toneIcons[variant])}
        </span>
        <div class="body">
          <div class="message" role=${isUrgent ? 'alert' : 'status'}>
            ${titleText ? html`<div part="title">${titleText}</div>` : nothing}
            <div part="content">${this.text}<slot></slot></div>
          </div>
          <slot part="actions" name="actions"></slot>
        </div>
        ${this.closable ? this.#renderClose() : nothing}
      </div>
    `;
  }

  #renderClose(): TemplateResult {
    return html`
      <button
        part="close"
        type="button"
        aria-label=${this.#words.get('close')}
        @click=${(): void => requestRemoval(this)}
      >
        ${renderGlyph('cross')}
      </button>
    `;
  }
}

declare module '../../i18n/words.js' {
  interface Words {
    informationNews: string;
    positiveNews: string;
    warningNews: string;
    negativeNews: string;
  }
}
