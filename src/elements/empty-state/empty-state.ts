import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { integerFrom, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { renderIcon } from '../icon/on-demand.js';
import { styles } from './empty-state.styles.js';

/**
 * Says why there is nothing to show, and what to do about it.
 *
 * @slot - The explanation, after any given by `text`.
 * @slot media - A picture of your own, in place of `icon-name`.
 * @slot actions - Buttons or links, at the bottom.
 * @csspart box - The column of content, with the padding around it.
 * @csspart icon - The icon, on its disc.
 * @csspart title - The title, when there is one.
 * @csspart content - The box around the explanation.
 * @csspart actions - The box around the actions.
 */
export class EmptyState extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** The icon at the top. */
  @property(text) iconName = '';

  /** The heading. */
  @property(text) titleText = '';

  /** The level of the title as a heading. */
  @property(integerFrom(1)) headingLevel = 2;

  /** The explanation, shown as it is. */
  @property(text) text = '';

  protected override render(): TemplateResult {
    const { iconName, titleText, headingLevel } = this;
    return html`
      <div part="box">
        <slot name="media">${iconName ? renderIcon(this, iconName) : nothing}</slot>
        ${titleText ? html`<div part="title" role="heading" aria-level=${headingLevel}>${titleText}</div>` : nothing}
        <div part="content">${this.text}<slot></slot></div>
        <slot part="actions" name="actions"></slot>
      </div>
    `;
  }
}
