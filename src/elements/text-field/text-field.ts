import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { emit } from '../../core/emit.js';
import { flagOnByDefault, keyword, text, zeroOrMore } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import type { AttributeValues } from '../../dom/lend-attributes.js';
import { fieldSurface, fieldStyles } from '../../forms/field.styles.js';
import { submitImplicitly } from '../../forms/implicit-submission.js';
import { lineFieldStyles } from '../../forms/line-field.styles.js';
import { onEnter } from '../../forms/on-enter.js';
import { customInputCode } from '../../text/on-demand.js';
import { TextControl } from '../../text/text-control.js';
import type { TypedLetter } from '../../text/typed-letter.js';
import { renderIcon } from '../icon/on-demand.js';
import { styles } from './text-field.styles.js';

const types = [
  'text',
  'search',
  'password',
  'email',
  'url',
  'tel',
  'number',
  'date',
  'time',
  'datetime-local',
  'month',
  'week',
] as const;

export type TextFieldType = (typeof types)[number];

/**
 * One line of text, a password, a number or a date, in a native `<input>`.
 *
 * @slot leading - What goes before the text, such as an icon.
 * @slot trailing - What goes after it.
 * @slot input - An `<input>` of your own to use, which password managers can find.
 * @csspart frame - The box.
 * @csspart control - The native input.
 * @csspart clear - The button that empties it.
 * @csspart reveal - The button that shows a password.
 * @csspart icon - The icon of either button.
 * @fires {CustomEvent<null>} u-accepted - The user pressed Enter.
 */
export class TextField extends TextControl {
  static override styles: CSSResultGroup = [fieldStyles, lineFieldStyles, styles];
  /** @internal */
  static override styleSurface = fieldSurface;

  /** The kind of value, as for a native input. */
  @property(keyword(types)) type: TextFieldType = 'text';

  /** A regular expression that the whole text must match. */
  @property(text) pattern = '';

  /** The least valid number, date or time. */
  @property(text) min = '';

  /** The greatest valid number, date or time. */
  @property(text) max = '';

  /** The step between valid numbers, dates or times. */
  @property(text) step = '';

  /** Whether a button empties it. That shows while it has the focus and some text. */
  @property(flagOnByDefault) hasClearButton = true;

  /** Whether a password has a button that shows it. */
  @property(flagOnByDefault) hasRevealButton = true;

  /** Milliseconds for which each letter of a password shows as it is typed. */
  @property(zeroOrMore) passwordMaskDelay = 0;

  #typedLetter?: TypedLetter;
  #isRevealed = false;
  #wasFocused = false;
  #servedValue?: string;

  constructor() {
    super();
    onEnter(
      this,
      () => this.control,
      () => this.#accept(),
    );
    this.addEventListener('focusin', () => {
      this.#wasFocused = true;
      this.requestUpdate();
    });
    // A label focuses only what is in the shadow root.
    this.addEventListener('click', (event) => {
      if (event.composedPath()[0] === this) this.focus();
    });
  }

  /** The value of a number, date or time, or NaN. */
  get valueAsNumber(): number {
    this.ensureRendered();
    return this.control?.valueAsNumber ?? NaN;
  }

  protected override get control(): HTMLInputElement | null {
    return this.#slotted ?? (super.control as HTMLInputElement | null);
  }

  protected override get nativeTag(): 'input' {
    return 'input';
  }

  protected override get childAttributes(): string[] {
    return ['name'];
  }

  /** An input of the page's that has a name submits itself. */
  protected override get formValue(): string | null {
    return this.#slotted?.name ? null : this.value;
  }

  protected override get formState(): string | null {
    return this.#isPassword || this.#slotted ? null : this.value;
  }

  protected override get defaultFromChildren(): string {
    return this.#slotted?.defaultValue ?? '';
  }

  protected override get controlAttributes(): AttributeValues {
    const own = { type: this.#inputType, placeholder: this.placeholder || null };
    return {
      ...super.controlAttributes,
      ...(this.#slotted && { ...own, readonly: this.readOnly, disabled: this.disabled }),
      pattern: this.pattern || null,
      min: this.min || null,
      max: this.max || null,
      step: this.step || null,
    };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (changed.has('type')) this.#isRevealed = false;
    const code = this.passwordMaskDelay > 0 && this.isHydrated && customInputCode.for(this);
    if (code) this.#typedLetter ??= new code.TypedLetter(this, this.editing);
  }

  protected renderControl(): TemplateResult {
    const canClear =
      this.hasClearButton && this.#wasFocused && this.isWritable && this.value !== '';
    return html`
      <div part="frame" class=${this.frameClass} @mousedown=${this.#onFramePress}>
        <slot name="leading"></slot>
        ${this.#slotted ? html`<slot name="input"></slot>` : this.#renderInput()}
        ${this.passwordMaskDelay > 0 ? html`<span class="letter" aria-hidden="true"></span>` : nothing}
        ${canClear ? this.#renderClear() : nothing}
        ${this.#isPassword && this.hasRevealButton ? this.#renderReveal() : nothing}
        <slot name="trailing"></slot>
      </div>
    `;
  }

  protected override resetValue(): void {
    this.#reveal(false);
    super.resetValue();
  }

  protected override edited(): void {
    this.#typedLetter?.hide();
    super.edited();
  }

  get #slotted(): HTMLInputElement | null {
    const hasChildren = this.isHydrated && this.firstElementChild;
    return hasChildren ? this.querySelector(':scope > input[slot=input]') : null;
  }

  get #isPassword(): boolean {
    return this.type === 'password' || this.#isRevealed || this.#slotted?.type === 'password';
  }

  get #inputType(): TextFieldType {
    return this.#isRevealed ? 'text' : this.type;
  }

  #renderInput(): TemplateResult {
    // Only a server's markup needs the attribute, and it must not change under the user's text.
    this.#servedValue ??= this.isHydrated ? '' : this.value;
    return html`
      <input
        part="control"
        type=${this.#inputType}
        value=${ifDefined(this.#servedValue || undefined)}
        placeholder=${ifDefined(this.placeholder || undefined)}
        ?readonly=${this.readOnly}
        ?disabled=${this.isDisabled}
      />
    `;
  }

  /** The keyboard has its own ways to empty a field, so this is no tab stop. */
  #renderClear(): TemplateResult {
    const clear = (): void =>
      this.userEdits.perform('deleteContent', () => this.remove(0, this.length));
    return html`
      <button part="clear" tabindex="-1" aria-label=${this.words.get('clear')} @click=${clear}>
        ${renderIcon(this, 'edit-clear')}
      </button>
    `;
  }

  #renderReveal(): TemplateResult {
    return html`
      <button
        part="reveal"
        aria-label=${this.words.get('showPassword')}
        aria-pressed=${this.#isRevealed}
        ?disabled=${this.isDisabled}
        @click=${(): void => this.#reveal(!this.#isRevealed)}
      >
        ${renderIcon(this, this.#isRevealed ? 'view-conceal' : 'view-reveal')}
      </button>
    `;
  }

  #reveal(isRevealed: boolean): void {
    if (isRevealed === this.#isRevealed) return;
    const { selection } = this.editing.editor;
    this.#isRevealed = isRevealed;
    // `lendAttributes()` leaves alone a type that the page has set.
    if (this.#slotted) this.#slotted.type = isRevealed ? 'text' : 'password';
    this.requestUpdate();
    // Chromium moves the cursor to the start as it lays out an input of a new type.
    this.control?.getBoundingClientRect();
    this.editing.select(selection.anchor, selection.cursor);
  }

  /** A press on the frame or its buttons keeps the focus in the text, and the keyboard up. */
  readonly #onFramePress = (event: MouseEvent): void => {
    const target = event.target as Element;
    if (target === this.control || (this.contains(target) && target.localName !== 'u-icon')) return;
    event.preventDefault();
    this.focus();
  };

  #accept(): void {
    const isOwnInput = !this.#slotted;
    if (isOwnInput) this.userEdits.finish();
    emit(this, 'u-accepted', null);
    if (isOwnInput) submitImplicitly(this.form);
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-accepted': CustomEvent<null>;
  }
}
