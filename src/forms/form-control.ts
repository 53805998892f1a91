import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { flag, text } from '../core/property-types.js';
import { property } from '../core/property.js';
import { ChildrenController, flushChildChanges } from '../layout/children-controller.js';
import { renderError, renderHelp, renderLabel } from './field-text.js';
import { FormElement } from './form-element.js';

/** A native control, or anything else that can say what is wrong with a value. */
export type Validator = Pick<HTMLInputElement, 'validationMessage'> & {
  readonly validity: ValidityStateFlags;
};

/** Given no state, Chromium puts the old value back in the form, and does not tell the control. */
const noState = '\0';

/**
 * The base of controls that hold a value in a form. Like a native control, and unlike other
 * elements, it updates at once, so that its form never sees an old value.
 *
 * @slot label - The label, after any given by `label-text`.
 * @slot help - The help, after any given by `help-text`.
 * @csspart label - The box around the label.
 * @csspart required - The mark after the label of a required control.
 * @csspart help - The box around the help.
 * @csspart error - The message that says what is wrong.
 * @fires {Event} input - The user changed the value.
 * @fires {Event} change - The user finished changing the value.
 * @fires {Event} invalid - A check found the value invalid.
 */
export abstract class FormControl extends FormElement {
  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-invalid', 'autocomplete'];
  }

  /** The label, which also names it for assistive technology. */
  @property(text) labelText = '';

  /** Advice to show below it. */
  @property(text) helpText = '';

  /** A message to show below it, which also marks it as wrong. It does not stop a form. */
  @property(text) errorText = '';

  /** Makes the form invalid while this has no value. */
  @property(flag) required = false;

  /**
   * Each control declares its own, and takes `undefined` to mean the default.
   *
   * @internal
   */
  abstract value: unknown;

  /**
   * The message from `showValidity()` or `setFormErrors()`.
   *
   * @internal
   */
  reportedError = '';

  protected readonly content = new ChildrenController(this, this.childAttributes);

  /** True once the user or a script has set the value, after which its attribute is only the default. */
  protected isDirty = false;

  #customError = '';
  #wasChecked = false;

  constructor() {
    super();
    this.addEventListener('invalid', () => this.#showValidity(true));
    this.addEventListener('change', () => this.#showValidity(true));
  }

  /** The ways in which the value is invalid. */
  get validity(): ValidityState {
    return this.#currentInternals().validity;
  }

  /** Why the value is invalid, in the browser's own words. */
  get validationMessage(): string {
    return this.willValidate ? this.#currentInternals().validationMessage : '';
  }

  /** Whether the form checks this control. */
  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  /** Says whether the value is valid, and fires `invalid` if not. */
  checkValidity(): boolean {
    return this.#currentInternals().checkValidity();
  }

  /** Does the same, and tells the user what is wrong. */
  reportValidity(): boolean {
    return this.#currentInternals().reportValidity();
  }

  /** Makes the value invalid with a message of your own, until that is set to `''`. */
  setCustomValidity(message: string): void {
    this.#customError = message;
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.ensureRendered();
  }

  override requestUpdate(...args: Parameters<FormElement['requestUpdate']>): void {
    super.requestUpdate(...args);
    if (this.hasUpdated) this.performUpdate();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (!this.defaultAttributes.includes(name)) {
      super.attributeChangedCallback(name, old, value);
      if (name === 'aria-invalid' || name === 'autocomplete') this.requestUpdate();
    } else if (!this.isDirty) {
      this.#takeDefault();
    }
  }

  /** @internal */
  override formAssociatedCallback(): void {
    super.formAssociatedCallback();
    this.ensureRendered();
  }

  /** @internal */
  formResetCallback(): void {
    this.reportedError = '';
    this.#takeDefault();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string' && state !== noState) this.restoreState(state);
    else this.requestUpdate();
  }

  /** The attributes that hold the default value, rather than set their properties. */
  protected get defaultAttributes(): readonly string[] {
    return ['value'];
  }

  /** The attributes of its children that it must follow. */
  protected get childAttributes(): string[] {
    return [];
  }

  protected override get nameSources(): Iterable<Node> {
    const label = this.renderRoot.querySelector('.above');
    return label ? [label] : super.nameSources;
  }

  protected override get descriptions(): Element[] {
    return [...this.renderRoot.querySelectorAll('.note')];
  }

  protected override get hasExtras(): boolean {
    return !!this.renderRoot.querySelector('button, .note');
  }

  /** The message to show below the control. */
  protected get shownError(): string {
    return this.reportedError || this.errorText;
  }

  /** What the form submits: nothing, one value, or several under the one name. */
  protected get formValue(): string | readonly (string | File)[] | null {
    return String(this.value);
  }

  /** What the browser keeps, to give to `restoreState()` when the user comes back to the page. */
  protected get formState(): string | null {
    return String(this.value);
  }

  /** With `off`, the browser is not to keep the value. */
  protected get autocompleteSetting(): string | null | undefined {
    return this.getAttribute('autocomplete');
  }

  /** What judges the value: the native control inside, unless a subclass has another. */
  protected get validator(): Validator | null {
    return this.control as HTMLInputElement | null;
  }

  /** Whether to look invalid: as for `:user-invalid`, only after a change or a check. */
  protected get looksInvalid(): boolean {
    return this.#wasChecked && this.willValidate && !this.internals.validity.valid;
  }

  /** Takes the value from the attributes. A server calls this too. */
  protected resetValue(): void {
    this.value = undefined;
  }

  protected restoreState(state: string): void {
    this.value = state;
  }

  /** Runs a pending update now, if it can. After the first, there is a native control. */
  protected ensureRendered(): void {
    if (this.isHydrated && !this.hasAttribute('defer-hydration')) this.performUpdate();
  }

  /** Fires the events of a change by the user. */
  protected fire(...types: ('input' | 'change')[]): void {
    for (const type of types) {
      // Written inside the call, this would reach the manifest as an event named "type".
      const event = new Event(type, { bubbles: true, composed: type === 'input' });
      this.dispatchEvent(event);
    }
  }

  protected override render(): unknown {
    return [this.renderLabel(), this.renderControl(), this.renderNotes()];
  }

  /** Gives all that lies between the label and the help. */
  protected abstract renderControl(): TemplateResult;

  protected renderLabel(text = this.labelText, part = 'label'): TemplateResult | typeof nothing {
    if (!text && !this.content.uses('label')) return nothing;
    const { required: isRequired, isDisabled } = this;
    return renderLabel({ text, part, isRequired, isDisabled, onClick: () => this.focus() });
  }

  protected renderNotes(): TemplateResult | typeof nothing {
    const { helpText, shownError, reportedError } = this;
    const hasHelp = helpText || this.content.uses('help');
    if (!hasHelp && !shownError) return nothing;
    // A whole form's messages come at once, and the focus goes to the first.
    const error = shownError ? renderError(shownError, shownError !== reportedError) : nothing;
    return html`${hasHelp ? renderHelp(helpText) : nothing}${error}`;
  }

  /** A subclass that overrides this calls it last. */
  protected override updated(_changed?: PropertyValues): void {
    const { formValue, control } = this;
    this.internals.setFormValue(
      typeof formValue === 'string' ? formValue : this.#entries(formValue),
      (this.isDirty && this.#mayBeStored ? this.formState : null) ?? noState,
    );
    this.#copyValidity();
    const isWrong = this.looksInvalid || !!this.shownError || this.ariaInvalid === 'true';
    if (control) control.ariaInvalid = isWrong ? 'true' : null;
    this.renderRoot.querySelector('[part=frame]')?.toggleAttribute('data-wrong', isWrong);
  }

  get #mayBeStored(): boolean {
    const setting = this.autocompleteSetting || this.form?.getAttribute('autocomplete');
    return setting?.trim().toLowerCase() !== 'off';
  }

  /**
   * Finishes pending work, as reading `offsetWidth` does for layout. A control that is on the page
   * and has none is not updated.
   */
  #currentInternals(): ElementInternals {
    if (this.isConnected) flushChildChanges();
    // Off the page, nothing may be watching the children.
    else if (!this.updating) this.requestUpdate();
    this.ensureRendered();
    // A native control's validity can change with no event, as when half a date is typed.
    if (this.hasUpdated) this.#copyValidity();
    return this.internals;
  }

  #copyValidity(): void {
    const { validator, internals, control } = this;
    const message = this.#customError || validator?.validationMessage;
    const flags: Record<string, boolean | undefined> = {};
    if (message) {
      for (const name in validator?.validity) {
        flags[name] = validator.validity[name as keyof ValidityStateFlags];
      }
      flags.customError ||= !!this.#customError;
    }
    internals.setValidity(flags, message, control ?? undefined);
  }

  #entries(values: readonly (string | File)[] | null): FormData | null {
    if (!values || !this.name) return null;
    const entries = new FormData();
    for (const value of values) entries.append(this.name, value);
    return entries;
  }

  #takeDefault(): void {
    this.resetValue();
    this.isDirty = false;
    this.#showValidity(false);
  }

  #showValidity(wasChecked: boolean): void {
    this.#wasChecked = wasChecked;
    this.requestUpdate();
  }
}
