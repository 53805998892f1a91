// What a dialog shows, which a page needs only once one opens.
// The analyzer wants imports of the button and the scroll view here, but the dialog loads those.
import { html, nothing, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { AriaController } from '../../a11y/aria-controller.js';
import type { SuruElement } from '../../core/suru-element.js';
import type { Word } from '../../i18n/words.js';
import { WordsController } from '../../i18n/words-controller.js';
import { adoptLateStyles } from '../../overlay/adopt-late-styles.js';
import { modalFrame } from '../../overlay/modal-frame.js';
import { fadeStyles, overlayStyles, scrimStyles } from '../../overlay/overlay.styles.js';
import type { ButtonVariant } from '../button/button.js';
import { reportFormsIn } from './dialog-forms.js';
import { styles } from './dialog.styles.js';

interface PanelHost extends SuruElement {
  readonly titleText: string;
  readonly text: string;
  readonly alert: boolean;
}

export interface PanelContent {
  readonly usedSlots: readonly string[];
  readonly buttons: readonly { readonly name: Word; readonly variant: ButtonVariant }[];
  readonly onButtonClick: (event: Event) => void;
}

/** Draws a dialog's title, text and buttons over a scrim. */
export class Panel {
  readonly #host: PanelHost;
  readonly #words: WordsController;

  constructor(host: PanelHost) {
    this.#host = host;
    this.#words = new WordsController(host);
    adoptLateStyles(host, overlayStyles, fadeStyles, scrimStyles, styles);
    const part = (name: string): Element[] => [
      ...host.renderRoot.querySelectorAll(`[part=${name}]`),
    ];
    new AriaController(host, () => host.renderRoot.querySelector('dialog'), {
      labels: (): Element[] => part(host.titleText ? 'title' : 'text'),
      descriptions: (): Element[] => (host.titleText ? part('text') : []),
    });
  }

  render(content: PanelContent): TemplateResult {
    const { titleText, text, alert } = this.#host;
    const panel = html`
      <div part="panel">
        <!-- @ts-ignore -->
        <u-scroll-view>
          <div part="content">
            ${titleText ? html`<h2 part="title">${titleText}</h2>` : nothing}
            ${text ? html`<p part="text" .textContent=${text}></p>` : nothing}
            <slot class=${content.usedSlots.includes('') ? '' : 'empty'}></slot>
            ${this.#renderButtons(content)}
          </div>
        </u-scroll-view>
      </div>
    `;
    return html`
      <dialog class="surface" popover="manual" role=${ifDefined(alert ? 'alertdialog' : undefined)}>
        ${modalFrame(panel)}
      </dialog>
    `;
  }

  /** A click that is cancelled leaves the dialog open. */
  readonly #onAccept = (event: Event): void => {
    const content = this.#host.renderRoot.querySelector<HTMLSlotElement>('slot:not([name])');
    if (content && !reportFormsIn(content)) event.preventDefault();
  };

  #renderButtons(content: PanelContent): TemplateResult | typeof nothing {
    const { usedSlots, buttons, onButtonClick } = content;
    if (buttons.length === 0 && !usedSlots.includes('buttons')) return nothing;
    return html`
      <div part="buttons" @click=${onButtonClick}>
        <slot name="buttons"></slot>
        ${buttons.map(
          ({ name, variant }) => html`
            <!-- @ts-ignore -->
            <u-button
              part="button ${name}"
              variant=${variant}
              value=${name}
              text=${this.#words.get(name)}
              @click=${variant === 'positive' ? this.#onAccept : nothing}
            ></u-button>
          `,
        )}
      </div>
    `;
  }
}
