import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { flag, reflected, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import type { ListControl } from '../../forms/list-control.js';
import { valueOf } from '../../forms/option-data.js';
import { renderIcon } from '../icon/on-demand.js';
import { styles } from './option.styles.js';

/**
 * One choice in a combo box, an option selector or a picker.
 *
 * @slot - The label, unless `text` gives it.
 * @csspart row - The box.
 * @csspart icon - The icon named by `icon-name`.
 * @csspart label - The box around the label.
 * @csspart subtitle - The second line.
 */
export class OptionElement extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** The label, shown as it is. */
  @property(reflected(text)) text = '';

  /** A second, smaller line. */
  @property(text) subtitleText = '';

  /** The icon to show. */
  @property(reflected(text)) iconName = '';

  /** Stops the user from choosing it. */
  @property(flag) disabled = false;

  /** What the form submits. Unless it is set, this is the label. */
  @property(text)
  get value(): string {
    return this.isHydrated ? valueOf(this) : '';
  }

  set value(value: string | undefined) {
    if (value === undefined) this.removeAttribute('value');
    else if (value !== this.getAttribute('value')) this.setAttribute('value', value);
  }

  /** Whether it is chosen. The attribute makes it the default. */
  @property(flag)
  get selected(): boolean {
    return this.#owner?.selectedOptions.includes(this) ?? this.hasAttribute('selected');
  }

  set selected(selected: boolean | undefined) {
    const owner = this.#owner;
    if (owner) owner.setSelected(this, !!selected);
    else this.toggleAttribute('selected', !!selected);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name !== 'selected') super.attributeChangedCallback(name, old, value);
  }

  protected override render(): TemplateResult {
    return html`
      <div part="row">
        ${this.iconName ? renderIcon(this, this.iconName) : nothing}
        <div class="lines">
          <div part="label">${this.text || html`<slot></slot>`}</div>
          ${this.subtitleText ? html`<div part="subtitle">${this.subtitleText}</div>` : nothing}
        </div>
        <div class="tick"></div>
      </div>
    `;
  }

  /** Lit reads every property as it first updates, which must not cost each option a search. */
  get #owner(): ListControl | undefined {
    if (!this.isHydrated || this.updating) return undefined;
    const owner = this.closest('u-combo-box, u-option-selector');
    return owner && 'setSelected' in owner ? (owner as ListControl) : undefined;
  }
}
