import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { IdReferenceController } from '../../a11y/id-reference-controller.js';
import { elementOrId, flag, reflected, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { WordsController } from '../../i18n/words-controller.js';
import { addWords } from '../../i18n/words.js';
import { renderIcon } from '../icon/on-demand.js';
import { styles } from './tab.styles.js';

addWords({ unsavedChanges: 'Unsaved changes' });

/**
 * One tab of a `<u-tab-bar>`.
 *
 * @slot - The label, unless `text` gives it.
 * @slot leading - Takes the place of the icon, as an activity indicator might.
 * @csspart icon - The icon or picture.
 * @csspart label - The box around the label.
 * @csspart mark - The dot that shows `modified`.
 * @csspart close - The close button.
 */
export class Tab extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** The label, shown as it is. */
  @property(reflected(text)) text = '';

  /** The icon to show, if there is no `icon-source` or that fails to load. */
  @property(text) iconName = '';

  /** The address of a picture to show as the icon. */
  @property(text) iconSource = '';

  /** Lets the user ask to close it: by its button, the Delete key or a middle click. */
  @property(flag) closable = false;

  /** Stops the user from choosing, closing or dragging it. */
  @property(flag) disabled = false;

  /** Marks it as having unsaved changes. */
  @property(flag) modified = false;

  /** The panel, or its id, to show only while this tab is current. Tabs may share one. */
  @property(elementOrId) for: HTMLElement | string | null = null;

  readonly #words = new WordsController(this);
  readonly #panel = new IdReferenceController(this, () => ['for', this.for]);
  #brokenSource = '';

  /** The element that `for` names. */
  get panel(): HTMLElement | null {
    return this.#panel.element;
  }

  protected override render(): TemplateResult {
    return html`
      <div class="box">
        <slot name="leading">${this.#renderIcon()}</slot>
        <div part="label">${this.text || html`<slot></slot>`}</div>
        ${this.modified ? this.#renderMark() : nothing}
        ${this.closable ? this.#renderCloseButton() : nothing}
      </div>
    `;
  }

  protected override updated(): void {
    const bar = this.parentElement as Partial<SuruElement> | null;
    if (bar?.localName === 'u-tab-bar') bar.requestUpdate?.();
  }

  #renderIcon(): TemplateResult | typeof nothing {
    const source = this.iconSource;
    if (!source || source === this.#brokenSource) {
      return this.iconName ? renderIcon(this, this.iconName) : nothing;
    }
    const onError = (): void => {
      this.#brokenSource = source;
      this.requestUpdate();
    };
    return html`<img part="icon" alt="" draggable="false" src=${source} @error=${onError} />`;
  }

  #renderMark(): TemplateResult {
    return html`<div part="mark" role="img" aria-label=${this.#words.get('unsavedChanges')}></div>`;
  }

  /** ARIA allows no control inside a tab, so screen readers are told of the Delete key instead. */
  #renderCloseButton(): TemplateResult {
    return html`
      <div part="close" aria-hidden="true" title=${this.#words.get('close')}>
        <svg viewBox="0 0 16 16"><path d="m4 4 8 8m0-8-8 8" /></svg>
      </div>
    `;
  }
}

declare module '../../i18n/words.js' {
  interface Words {
    unsavedChanges: string;
  }
}
