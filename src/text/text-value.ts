import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { text } from '../core/property-types.js';
import { property } from '../core/property.js';
import { lendAttributes } from '../dom/lend-attributes.js';
import type { Validator } from '../forms/form-control.js';
import { keepAboveKeyboard } from '../forms/keep-above-keyboard.js';
import { WordsController } from '../i18n/words-controller.js';
import { Editing } from './editing.js';
import type { Editor } from './editor.js';
import { hintAttributes } from './input-hints.js';
import { PlainEditor, type NativeField } from './plain-editor.js';
import { TextSettings } from './text-settings.js';
import { UserEdits } from './user-edits.js';

/** Ties the text of a control to its editor and to its form. */
export abstract class TextValue extends TextSettings {
  protected readonly userEdits = new UserEdits({
    editing: (): Editing => this.editing,
    isWritable: (): boolean => this.isWritable,
    isRendering: (): boolean => this.updating,
    onInput: (): void => {
      this.isDirty = true;
      this.requestUpdate();
    },
    onChange: (): void => this.announce('change'),
  });

  protected readonly words = new WordsController(this);

  #editing?: Editing;
  /** The text until there is an editor, which a server never has. */
  #initial = '';
  #mirror?: HTMLElement;

  constructor() {
    super();
    keepAboveKeyboard(this);
  }

  /** The text, as for a native field. The attribute is the default, which a reset restores. */
  @property(text)
  get value(): string {
    return this.#editing ? this.editing.editor.value : this.#initial;
  }

  set value(value: string | undefined) {
    this.isDirty = value !== undefined;
    this.assign(value ?? this.defaultValue, 'end');
  }

  /** The same as `value`, but assigning another text puts the cursor at its start. */
  @property(text)
  get text(): string {
    return this.value;
  }

  set text(value: string | undefined) {
    this.isDirty = value !== undefined;
    this.assign(value ?? this.defaultValue, 'start');
  }

  /** The text that a reset restores. */
  get defaultValue(): string {
    return this.getAttribute('value') ?? this.getAttribute('text') ?? this.defaultFromChildren;
  }

  set defaultValue(value: string) {
    this.setAttribute('value', value);
  }

  /** Moves focus here, and keeps the selection. */
  override focus(options?: FocusOptions): void {
    this.updateNow();
    // A scroller that has not rendered has no slot for the control to be focused in.
    const scroller = this.control?.closest('u-scroll-view') as { performUpdate?(): void } | null;
    scroller?.performUpdate?.();
    this.control?.focus(options);
  }

  protected override get defaultAttributes(): readonly string[] {
    return ['value', 'text'];
  }

  protected override get formValue(): string | null {
    return this.value;
  }

  protected override get formState(): string | null {
    return this.value;
  }

  protected override get autocompleteSetting(): string | undefined {
    const hinted = hintAttributes(this.inputMethodHints).autocomplete;
    return hinted ?? this.autocomplete;
  }

  protected override get hasExtras(): boolean {
    return !!(this.firstElementChild ?? this.renderRoot.querySelector('button, [part=error]'));
  }

  protected override get descriptions(): Element[] {
    return this.errorText ? [...this.renderRoot.querySelectorAll('[part=error]')] : [];
  }

  /** A browser checks `minlength` only after edits of its own, which our undo is not. */
  protected override get validator(): Validator | null {
    const native = this.nativeValidator;
    if (!this.userEdits.madeLastEdit || native?.validationMessage) return native;
    const { length } = this.editing.editor.text;
    if (length === 0 || length >= this.minLength) return native;
    const validationMessage = this.words.get('tooShort').replace('{count}', `${this.minLength}`);
    return { validity: { tooShort: true }, validationMessage };
  }

  protected get nativeValidator(): Validator | null {
    return super.validator;
  }

  protected abstract get defaultFromChildren(): string;

  protected get isWritable(): boolean {
    return !this.readOnly && !this.isDisabled;
  }

  /** Until the first render, a field that is not on the page stands in, so that every method works. */
  protected get editing(): Editing {
    if (!this.#editing) {
      const editor = this.standIn();
      editor.load(this.#initial);
      editor.selection = { anchor: 0, cursor: 0 };
      this.#editing = new Editing(editor, () => this.edited());
    }
    return this.#editing;
  }

  protected get hasEditor(): boolean {
    return this.#editing !== undefined;
  }

  protected standIn(): Editor {
    return this.plainEditor(this.ownerDocument.createElement('textarea'));
  }

  protected plainEditor(element: NativeField): Editor {
    return new PlainEditor(element, () => (this.#mirror ??= this.#addMirror()));
  }

  /** Starts to edit in a control that has just been rendered. */
  protected adopt(control: HTMLElement): void {
    const field = control as NativeField;
    // The user or a password manager may have been there before this element was defined.
    const wasFilled = field.value !== field.defaultValue;
    const own = this.isDirty ? this.value : this.defaultValue;
    const editor = this.plainEditor(field);
    const { selection } = editor;
    this.editing.moveTo(editor, wasFilled ? field.value : own);
    if (wasFilled) editor.selection = selection;
    this.isDirty ||= wasFilled;
    this.userEdits.holdsUserText ||= wasFilled;
  }

  protected assign(value: string, cursor: 'start' | 'end'): void {
    this.#initial = value;
    if (!this.#editing && (cursor === 'start' || !this.isHydrated)) return;
    const { editing } = this;
    this.#initial = '';
    const before = editing.editor.value;
    if (editing.load(value) || !this.hasUpdated) {
      this.userEdits.noteAssigned(value !== '' && before.includes(value));
      editing.select(cursor === 'start' ? 0 : editing.editor.text.length);
    }
  }

  /** Called after each change by script to the text or the selection. */
  protected edited(): void {
    this.requestUpdate();
  }

  protected override resetValue(): void {
    this.userEdits.abandon();
    this.assign(this.defaultValue, 'start');
  }

  protected override restoreState(state: string): void {
    this.value = state;
    this.userEdits.holdsUserText = true;
  }

  protected override firstUpdated(): void {
    this.userEdits.listenOn(this.renderRoot);
    super.firstUpdated();
  }

  protected override updated(changed?: PropertyValues): void {
    const { control } = this;
    if (control) lendAttributes(control, this.controlAttributes);
    if (control && control !== this.editing.editor.element) this.adopt(control);
    this.userEdits.noteValue(this.value);
    super.updated(changed);
  }

  protected override showInvalid(isInvalid: boolean): void {
    const isWrong = isInvalid || this.errorText !== '';
    super.showInvalid(isWrong);
    this.renderRoot.querySelector('[part=frame]')?.toggleAttribute('data-wrong', isWrong);
  }

  protected renderError(message = this.errorText): TemplateResult | typeof nothing {
    return message ? html`<div part="error" role="alert">${message}</div>` : nothing;
  }

  #addMirror(): HTMLElement {
    const mirror = Object.assign(this.ownerDocument.createElement('div'), { className: 'mirror' });
    return this.renderRoot.appendChild(mirror);
  }
}
