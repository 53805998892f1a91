import { html, type nothing, type PropertyValues, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { flag, text, withAttribute } from '../core/property-types.js';
import { property } from '../core/property.js';
import { lendAttributes, type AttributeValues } from '../dom/lend-attributes.js';
import { WordsController } from '../i18n/words-controller.js';
import { fault, missingValue } from './fault.js';
import { FormControl, type Validator } from './form-control.js';
import { holdPlaceDuringPress } from './hold-place.js';
import { submitImplicitly } from './implicit-submission.js';
import { keepAboveKeyboard } from './keep-above-keyboard.js';
import { onEnter } from './on-enter.js';
import { refuseStrayUndo } from './stray-undo.js';

/** The value that a text stands for, or a message that says why it has none. */
export type Reading = string | { readonly message: string };

/** No number, date or colour is this long, so a longer text is refused unread. */
const longestReading = 200;

/**
 * The base of fields whose text stands for a value, such as a number or a date. Text that cannot be
 * read stays as it is, and has no value.
 *
 * @slot leading - What goes before the text, such as an icon.
 * @slot trailing - What goes after it.
 * @csspart frame - The box.
 * @csspart control - The native input.
 */
export abstract class TypedField extends FormControl {
  /** The hint to show while there is no text. */
  @property(text) placeholder = '';

  /** Stops the user from changing it. */
  @property(withAttribute('readonly', flag)) readOnly = false;

  protected readonly words = new WordsController(this);

  /** Kept as it was given, so that it does not matter whether settings come before it or after. */
  protected source = '';

  /** The user's text, until they have finished with one that can be read. */
  #typed?: string;
  /** The input's text when it was last seen. Any other is the user's doing. */
  #seen?: string;
  #servedText?: string;
  /** The value before an edit that is not finished. */
  #valueBefore?: string;
  /** The user's text and its value, as they were at the last update. */
  #lastRead: { typed?: string; value?: string } = {};
  #showsFault = false;
  #hasJustFinished = false;

  constructor() {
    super();
    keepAboveKeyboard(this);
    holdPlaceDuringPress(this);
    refuseStrayUndo(this);
    onEnter(
      this,
      () => this.control,
      () => {
        this.finish();
        submitImplicitly(this.form);
      },
    );
    this.addEventListener('invalid', () => this.#showFault());
  }

  /** The text as it is shown, which may be one that cannot be read. */
  get displayText(): string {
    return this.#typed ?? (this.currentValue && this.write(this.currentValue));
  }

  /** Moves focus to the text, even from a button inside. */
  override focus(options?: FocusOptions): void {
    this.updateNow();
    this.control?.focus(options);
  }

  /** The value, or `''` while the text is empty or cannot be read. */
  protected get currentValue(): string {
    const reading = this.#reading;
    return typeof reading === 'string' ? reading : '';
  }

  protected override get control(): HTMLInputElement | null {
    return super.control as HTMLInputElement | null;
  }

  protected get isWritable(): boolean {
    return !this.readOnly && !this.isDisabled;
  }

  protected get hasTypedText(): boolean {
    return this.#typed !== undefined;
  }

  protected get isUnreadable(): boolean {
    return typeof this.#reading !== 'string';
  }

  protected override get hasExtras(): boolean {
    return true;
  }

  protected override get formState(): string {
    return JSON.stringify([this.currentValue, this.isUnreadable ? this.#typed : null]);
  }

  protected override get validator(): Validator | null {
    // The input itself would take a space for a value.
    const isMissing = this.required && !this.currentValue;
    return this.#fault ?? (isMissing ? missingValue(this.nativeType) : null);
  }

  /** The type of the native input whose words say that a value is missing. */
  protected abstract get nativeType(): string;

  protected override get shownError(): string {
    const own = this.#showsFault && !this.isDisabled ? this.#fault?.validationMessage : '';
    return this.reportedError || own || this.errorText;
  }

  /** What the native input must be told. */
  protected get controlAttributes(): AttributeValues {
    return {};
  }

  protected get shownPlaceholder(): string {
    return this.placeholder;
  }

  /** Says what form a text should have. */
  protected abstract get formMessage(): string;

  /** Reads a text of the user's, which is not blank. */
  protected abstract read(text: string): Reading;

  /** Gives the text for a value, which is not empty. */
  protected abstract write(value: string): string;

  /** Gives the value that a script's text stands for, or nothing if that is bad. */
  protected abstract valueFrom(source: string): string | undefined;

  /** Says what is wrong with a value that could be read. */
  protected faultIn?(value: string): Validator | undefined;

  protected abstract renderButtons(): TemplateResult | typeof nothing;

  protected assign(value: string | undefined): void {
    this.#noteTyping();
    const source = value ?? this.getAttribute('value') ?? '';
    const meant = source ? this.valueFrom(source) : '';
    // Frameworks write back the value of each keystroke and each change, which must leave the text alone.
    const isEditing = this.#valueBefore !== undefined || this.#hasJustFinished;
    const keepsText = meant === undefined || (isEditing && meant === this.currentValue);
    if (!keepsText) this.#dropText();
    this.isDirty = value !== undefined || this.hasTypedText;
    this.source = source;
    this.requestUpdate();
  }

  /** Sets the value for the user, other than by typing. `finish()` must follow. */
  protected enter(value: string): void {
    if (!this.isWritable) return;
    const before = this.currentValue;
    this.#valueBefore ??= before;
    this.#typed = undefined;
    this.source = value;
    this.isDirty = true;
    this.requestUpdate();
    if (value !== before) this.fire('input');
  }

  /** Ends an edit: tidies the text, or says what is wrong with it. */
  protected finish(): void {
    this.#noteTyping();
    const before = this.#valueBefore;
    if (before === undefined || this.updating) return;
    this.#valueBefore = undefined;
    this.#hasJustFinished = true;
    setTimeout(() => (this.#hasJustFinished = false));
    if (!this.isUnreadable) [this.source, this.#typed] = [this.currentValue, undefined];
    this.#showFault();
    if (this.currentValue !== before) this.fire('change');
  }

  protected override resetValue(): void {
    this.#noteTyping();
    this.#dropText();
    super.resetValue();
  }

  protected override restoreState(state: string): void {
    const [value, typed] = JSON.parse(state) as [string, string | null];
    this.#typed = typed ?? undefined;
    this.source = value;
    this.isDirty = true;
    this.#showFault();
  }

  protected override willUpdate(_changed: PropertyValues): void {
    // A capturing listener may ask for an update before the input event has reached this element.
    this.#noteTyping();
    // A message stays for as long as it is true, and no other appears in the middle of an edit.
    this.#showsFault &&= !!this.#fault;
  }

  protected renderControl(): TemplateResult {
    // Only a server's markup needs the attribute, and it must not change under the user's text.
    this.#servedText ??= this.isHydrated ? '' : this.displayText;
    return html`
      <div part="frame" @mousedown=${this.#onFramePress}>
        <slot name="leading"></slot>
        <input
          part="control"
          value=${ifDefined(this.#servedText || undefined)}
          .autocomplete=${this.getAttribute('autocomplete') ?? 'off'}
          spellcheck="false"
          ?readonly=${this.readOnly}
          ?required=${this.required}
          ?disabled=${this.isDisabled}
          @input=${(): void => this.requestUpdate()}
          @change=${(): void => this.finish()}
          @blur=${(): void => this.finish()}
        />
        <slot name="trailing"></slot>
        ${this.renderButtons()}
      </div>
    `;
  }

  protected override updated(changed?: PropertyValues): void {
    // The user may have typed into what a server rendered.
    this.#noteTyping();
    const control = this.control as HTMLInputElement;
    const { displayText } = this;
    if (control.value !== displayText) control.value = displayText;
    this.#seen = control.value;
    control.placeholder = this.shownPlaceholder;
    lendAttributes(control, this.controlAttributes);
    this.#reportNewMeaning();
    super.updated(changed);
  }

  get #reading(): Reading {
    const typed = this.#typed;
    if (typed === undefined) return (this.source && this.valueFrom(this.source)) ?? '';
    if (typed.length > longestReading) return { message: this.formMessage };
    return typed.trim() ? this.read(typed) : '';
  }

  get #fault(): Validator | undefined {
    const reading = this.#reading;
    if (typeof reading !== 'string') return fault('badInput', reading.message);
    return reading ? this.faultIn?.(reading) : undefined;
  }

  /** In another language or format the user's text may have another value, which the page must hear of. */
  #reportNewMeaning(): void {
    const [before, typed] = [this.#lastRead, this.#typed];
    this.#lastRead = typed === undefined ? {} : { typed, value: this.currentValue };
    if (typed !== before.typed || this.#lastRead.value === before.value) return;
    const isEditing = this.#valueBefore !== undefined;
    this.#valueBefore ??= before.value;
    queueMicrotask(() => {
      this.fire('input');
      if (!isEditing) this.finish();
    });
  }

  #dropText(): void {
    this.#typed = this.#valueBefore = undefined;
    this.#showsFault = false;
  }

  #showFault(): void {
    this.#showsFault = true;
    this.requestUpdate();
  }

  #noteTyping(): void {
    const control = this.hasUpdated ? this.control : null;
    if (!control || control.value === (this.#seen ?? control.defaultValue)) return;
    this.#valueBefore ??= this.currentValue;
    this.#typed = this.#seen = control.value;
    this.isDirty = true;
  }

  /** A press on the frame or its buttons leaves the focus in the text. A finger's brings up no keyboard. */
  readonly #onFramePress = (event: MouseEvent): void => {
    const target = event.target as Element;
    if (target.localName === 'input' || this.contains(target)) return;
    event.preventDefault();
    if (!target.closest('button')) this.focus();
  };
}
