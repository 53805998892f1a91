import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { keyed } from 'lit/directives/keyed.js';
import { text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { renderIcon } from '../icon/on-demand.js';
import { colorCount, styles } from './avatar.styles.js';
import { initialsOf } from './initials.js';

/** The same name always has the same colour. */
function colorIndexOf(name: string): number {
  let hash = 0;
  for (const character of name) hash = (hash * 31 + character.charCodeAt(0)) % 65_521;
  return hash % colorCount;
}

/**
 * A person's picture, or their initials while there is none.
 *
 * @csspart box - The box, which has the shape and colours.
 * @csspart image - The picture.
 * @csspart initials - The initials.
 * @csspart icon - The icon, when there are no initials.
 * @cssprop --u-avatar-size - Its width and height: 5 gu, or 4 in a compact list item.
 */
export class Avatar extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** Who it is. This gives the initials, the colour, and the name that screen readers say. */
  @property(text) name = '';

  /** The address of the picture. */
  @property(text) source = '';

  /** Letters to show in place of those from `name`. */
  @property(text) initials = '';

  /** An icon to show in place of the initials. */
  @property(text) iconName = '';

  protected override render(): TemplateResult {
    const name = this.name.trim();
    const initials = this.iconName ? '' : this.initials || initialsOf(name);
    const label = name || this.initials;
    return html`
      <span
        part="box"
        class="color-${colorIndexOf(label)}"
        role=${ifDefined(label ? 'img' : undefined)}
        aria-label=${ifDefined(label || undefined)}
      >
        ${this.source ? this.#renderImage() : nothing}
        ${initials ? html`<span part="initials">${initials}</span>` : renderIcon(this, this.iconName || 'avatar-default')}
      </span>
    `;
  }

  protected override updated(): void {
    // A server's image may have loaded before there were listeners.
    this.#showImageStatus();
  }

  #renderImage(): unknown {
    // A reused image would show the last person until the next one's picture came.
    return keyed(
      this.source,
      html`
        <img
          part="image"
          alt=""
          loading="lazy"
          draggable="false"
          src=${this.source}
          @load=${this.#showImageStatus}
          @error=${this.#showImageStatus}
        />
      `,
    );
  }

  readonly #showImageStatus = (event?: Event): void => {
    const image = this.renderRoot.querySelector('img');
    if (!image?.complete || (event && event.target !== image)) return;
    // An SVG with no size of its own may have no natural width, so the event knows better.
    if (event) image.className = event.type === 'load' ? 'loaded' : 'failed';
    else image.className ||= image.naturalWidth > 0 ? 'loaded' : 'failed';
  };
}
