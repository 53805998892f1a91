import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { AriaController } from '../../a11y/aria-controller.js';
import { requestRemoval } from '../../a11y/request-removal.js';
import { flag, reflected, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { afterListeners } from '../../dom/default-action.js';
import { hasModifier } from '../../dom/keys.js';
import { WordsController } from '../../i18n/words-controller.js';
import { addWords } from '../../i18n/words.js';
import { renderGlyph } from '../../styles/glyphs.js';
import { ValueSetController } from '../../theming/value-set-controller.js';
import { renderIcon } from '../icon/on-demand.js';
import { styles } from './chip.styles.js';

addWords({ remove: 'Remove' });

/**
 * A tag, a filter to turn on and off, or an entry that the user can remove.
 *
 * @slot - The label, after any given by `text`.
 * @slot icon - An icon or an avatar of your own, in place of `icon-name`.
 * @csspart box - The box, which has the shape and colours.
 * @csspart control - The icon and the label: a button, if it is selectable.
 * @csspart icon - The icon named by `icon-name`.
 * @csspart label - The box around the label.
 * @csspart remove - The button of a removable chip.
 * @fires {Event} input - The user selected or deselected it.
 * @fires {Event} change - The user selected or deselected it.
 * @fires {CustomEvent<null>} u-remove-requested - The user asks to remove it. This bubbles. Unless it is cancelled, a chip that is still there is hidden.
 */
export class Chip extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** The label, shown as it is. */
  @property(text) text = '';

  /** The icon before the label. */
  @property(text) iconName = '';

  /** What it stands for, for your listeners to read. */
  @property(reflected(text)) value = '';

  /** Makes each click toggle `selected`. */
  @property(flag) selectable = false;

  /** Whether a selectable chip is on. */
  @property(flag) selected = false;

  /** Adds a button that asks for its removal. */
  @property(flag) removable = false;

  /** Stops all use and focus. */
  @property(flag) disabled = false;

  readonly #words = new WordsController(this);

  constructor() {
    super();
    new ValueSetController(this, () => ({ disabled: this.disabled, highlighted: false }));
    new AriaController(this, () => this.renderRoot.querySelector('button[part=control]'));
    this.addEventListener('click', (event) => this.#onClick(event), { capture: true });
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  /** Moves the focus to its first button. */
  override focus(options?: FocusOptions): void {
    this.updateNow();
    const button = this.shadowRoot?.querySelector('button');
    if (button) button.focus(options);
    else super.focus(options);
  }

  protected override render(): TemplateResult {
    const isOn = this.selectable && this.selected;
    const icon = this.iconName ? renderIcon(this, this.iconName) : nothing;
    const content = html`
      ${isOn ? renderGlyph('tick') : nothing}
      <slot name="icon" ?hidden=${isOn}>${icon}</slot>
      <span part="label" id="label">${this.text}<slot></slot></span>
    `;
    const control = this.selectable
      ? html`
          <button part="control" type="button" aria-pressed=${isOn} ?disabled=${this.disabled}>
            ${content}
          </button>
        `
      : html`<span part="control" aria-disabled=${ifDefined(this.disabled ? 'true' : undefined)}
          >${content}</span
        >`;
    return html`<span part="box"
      >${control}${this.removable ? this.#renderRemove() : nothing}</span
    >`;
  }

  #renderRemove(): TemplateResult {
    return html`
      <button
        part="remove"
        id="remove"
        type="button"
        aria-label=${this.#words.get('remove')}
        aria-labelledby="remove label"
        ?disabled=${this.disabled}
      >
        ${renderGlyph('cross')}
      </button>
    `;
  }

  #onClick(event: MouseEvent): void {
    const removeButton = this.renderRoot.querySelector('[part=remove]');
    const removes = event.composedPath().some((node) => node === removeButton);
    if (this.disabled || removes) {
      // Neither is a click on the chip, nor on a link or a label around it.
      event.preventDefault();
      event.stopImmediatePropagation();
      if (!this.disabled) requestRemoval(this);
    } else if (this.selectable) {
      this.#toggle(event);
    }
  }

  /** As on a native check box, listeners see the new state, and cancelling takes it back. */
  #toggle(click: MouseEvent): void {
    const { selected } = this;
    this.selected = !selected;
    afterListeners(click, () => {
      if (click.defaultPrevented) {
        this.selected = selected;
        return;
      }
      this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      this.dispatchEvent(new Event('change', { bubbles: true }));
    });
  }

  #onKeyDown(event: KeyboardEvent): void {
    const isRemoveKey = ['Delete', 'Backspace'].includes(event.key) && !hasModifier(event);
    if (!isRemoveKey || !this.removable || this.disabled) return;
    event.preventDefault();
    // The focus goes on to the next chip, so a held key would take them all.
    if (!event.repeat) requestRemoval(this);
  }
}

declare module '../../i18n/words.js' {
  interface Words {
    remove: string;
  }
}
