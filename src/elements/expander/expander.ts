import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { flag, reflected, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { renderGlyph } from '../../styles/glyphs.js';
import { renderIcon } from '../icon/on-demand.js';
import { styles } from './expander.styles.js';

/**
 * A row that opens to show more. The browser opens it for find-in-page and for a link into it.
 *
 * @slot - The content.
 * @slot title - The title, in place of `title-text`.
 * @slot trailing - Something to read at the end of the row, such as a badge.
 * @csspart header - The row, which is a native summary.
 * @csspart icon - The icon.
 * @csspart title - The box around the title.
 * @csspart subtitle - The subtitle, when there is one.
 * @csspart content - The box around the content, which has the padding.
 * @fires {Event} toggle - It has opened or closed, for any reason.
 */
export class Expander extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** The title, which may wrap. */
  @property(text) titleText = '';

  /** A smaller line under the title. */
  @property(text) subtitleText = '';

  /** The icon before the title. */
  @property(text) iconName = '';

  /** Whether the content shows. */
  @property(flag) open = false;

  /** Makes it exclusive: of those with the same name, only one is open. */
  @property(reflected(text)) name = '';

  /** Stops the user from pressing the row. */
  @property(flag) disabled = false;

  #hasJoinedPage = false;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#hasJoinedPage = true;
    this.#yieldToRivals();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#hasJoinedPage = false;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'name') this.#yieldToRivals();
    if (name === 'open') for (const rival of this.#rivals) rival.open = false;
  }

  /** Moves the focus to its row. */
  override focus(options?: FocusOptions): void {
    this.updateNow();
    this.shadowRoot?.querySelector('summary')?.focus(options);
  }

  protected override render(): TemplateResult {
    const { iconName, subtitleText, disabled } = this;
    return html`
      <details ?open=${this.open} @toggle=${this.#onToggle}>
        <summary
          part="header"
          aria-disabled=${ifDefined(disabled ? 'true' : undefined)}
          tabindex=${ifDefined(disabled ? -1 : undefined)}
          @click=${this.#onClick}
        >
          ${iconName ? renderIcon(this, iconName) : nothing}
          <span class="labels">
            <slot part="title" name="title">${this.titleText}</slot>
            ${subtitleText ? html`<span part="subtitle">${subtitleText}</span>` : nothing}
          </span>
          <slot name="trailing"></slot>
          ${renderGlyph('chevron')}
        </summary>
        <slot part="content"></slot>
      </details>
    `;
  }

  protected override firstUpdated(): void {
    // The user may have pressed what a server rendered.
    const { open } = this.#details;
    if (open !== this.open) queueMicrotask(() => (this.open = open));
  }

  protected override updated(changed: PropertyValues): void {
    // Lit does not know that the browser has opened it, so it would miss a listener that closes it again.
    if (changed.has('open')) this.#details.open = this.open;
  }

  get #details(): HTMLDetailsElement {
    return this.renderRoot.querySelector('details') as HTMLDetailsElement;
  }

  /** The others that cannot stay open with this one. A native `name` does not reach across shadow roots. */
  get #rivals(): Expander[] {
    if (!this.#hasJoinedPage || !this.open || !this.name) return [];
    const opened = (this.getRootNode() as ParentNode).querySelectorAll<Expander>(
      'u-expander[open]',
    );
    return [...opened].filter(
      (other) =>
        other !== this &&
        #hasJoinedPage in other &&
        other.#hasJoinedPage &&
        other.name === this.name,
    );
  }

  /** As among native details, a newcomer to a group does not close the one that is being read. */
  #yieldToRivals(): void {
    if (this.#rivals.length > 0) this.open = false;
  }

  readonly #onClick = (event: MouseEvent): void => {
    if (this.disabled) event.preventDefault();
  };

  readonly #onToggle = ({ oldState, newState }: ToggleEvent): void => {
    // A script's later change has yet to reach the native element.
    this.updateNow();
    this.open = this.#details.open;
    this.dispatchEvent(new ToggleEvent('toggle', { oldState, newState }));
  };
}
