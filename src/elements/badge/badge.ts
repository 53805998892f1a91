import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { keyword, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { tones } from '../../styles/tones.js';
import { renderIcon } from '../icon/on-demand.js';
import { styles } from './badge.styles.js';

const variants = ['neutral', ...tones] as const;
export type BadgeVariant = (typeof variants)[number];

/**
 * A count or a status, in a small coloured box.
 *
 * @slot - The label, after any given by `text`.
 * @csspart box - The box, which has the shape and colours.
 * @csspart icon - The icon.
 * @csspart label - The box around the label.
 */
export class Badge extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** The label, shown as it is. */
  @property(text) text = '';

  /** The icon before the label. */
  @property(text) iconName = '';

  /** The colour. */
  @property(keyword(variants)) variant: BadgeVariant = 'neutral';

  protected override render(): TemplateResult {
    return html`
      <span part="box" class=${this.variant}>
        ${this.iconName ? renderIcon(this, this.iconName) : nothing}
        <span part="label">${this.text}<slot></slot></span>
      </span>
    `;
  }
}
