import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { flag, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { styles } from './option-group.styles.js';

/**
 * Gathers some of the options of a combo box or an option selector under a heading.
 *
 * @slot - The options.
 * @csspart heading - The heading.
 */
export class OptionGroup extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** The heading, shown as it is. */
  @property(text) text = '';

  /** Stops the user from choosing any of its options. */
  @property(flag) disabled = false;

  /** The web's name for `text`. */
  @property(text)
  get label(): string {
    return this.text;
  }

  set label(label: string | undefined) {
    this.text = label ?? '';
  }

  protected override render(): TemplateResult {
    return html`
      <div role="group" aria-label=${this.text}>
        <div part="heading" aria-hidden="true">${this.text}</div>
        <slot></slot>
      </div>
    `;
  }
}
