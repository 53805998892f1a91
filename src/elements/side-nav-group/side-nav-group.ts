import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { flag, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { renderGlyph } from '../../styles/glyphs.js';
import { styles } from './side-nav-group.styles.js';

/**
 * Some links of a side navigation, under a label.
 *
 * @slot - The links.
 * @csspart label - The label: a button, if the group is collapsible.
 * @csspart links - The box around the links.
 */
export class SideNavGroup extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** The label, shown as it is. */
  @property(text) text = '';

  /** Makes the label a button that hides and shows the links. */
  @property(flag) collapsible = false;

  /** Whether the links of a collapsible group are hidden. Going to one of their pages shows them. */
  @property(flag) collapsed = false;

  protected override render(): TemplateResult {
    return html`
      ${this.#renderLabel()}
      <div
        part="links"
        role="group"
        aria-label=${ifDefined(this.text || undefined)}
        ?hidden=${this.collapsible && this.collapsed}
      >
        <slot></slot>
      </div>
    `;
  }

  #renderLabel(): TemplateResult {
    if (!this.collapsible) return html`<div part="label" aria-hidden="true">${this.text}</div>`;
    return html`
      <button part="label" type="button" aria-expanded=${!this.collapsed} @click=${this.#toggle}>
        ${this.text}${renderGlyph('chevron')}
      </button>
    `;
  }

  readonly #toggle = (): void => {
    this.collapsed = !this.collapsed;
  };
}
