import type { PropertyValues } from 'lit';
import {
  elementOrId,
  finiteNumber,
  flag,
  flagOnByDefault,
  integerFrom,
  keyword,
  text,
  withAttribute,
} from '../core/property-types.js';
import { property, readInput } from '../core/property.js';
import type { SuruElement } from '../core/suru-element.js';
import { warn } from '../core/warn.js';
import { isRightToLeft } from '../dom/flat-tree.js';
import { lendAttributes, type AttributeValues } from '../dom/lend-attributes.js';
import { FormControl, type Validator } from '../forms/form-control.js';
import { keepAboveKeyboard } from '../forms/keep-above-keyboard.js';
import { WordsController } from '../i18n/words-controller.js';
import { fillIn } from '../i18n/words.js';
import { clamp } from '../util/range.js';
import { readClipboard, writeClipboard } from './clipboard.js';
import type { EditKind } from './edit-history.js';
import { Editing } from './editing.js';
import type { Content, Editor } from './editor.js';
import { hintAttributes, hintsAtSecret, inputHintsType, passedAttributes } from './input-hints.js';
import { customInputCode } from './on-demand.js';
import { PlainEditor, standInEditor, type NativeField } from './plain-editor.js';
import type { InputRestriction } from './restrict-input.js';
import {
  extendByWords,
  readsRightToLeft,
  spanOf,
  wordAt,
  type SelectionMode,
  type Span,
} from './segments.js';
import { TextGeometry } from './text-geometry.js';
import { UserEdits } from './user-edits.js';

export type TextAlignment = 'left' | 'right' | 'center' | 'justify';

const selectionModeType = keyword(['select-characters', 'select-words']);

const alignmentType = keyword(['left', 'right', 'center', 'justify'], {
  'align-left': 'left',
  'align-right': 'right',
  'align-h-center': 'center',
  'align-justify': 'justify',
});

/** The toolkit's spellings of attributes that HTML has too. */
const aliases: Record<string, string> = {
  'read-only': 'readOnly',
  'maximum-length': 'maxLength',
};

/**
 * The base of the text area and the text field: their settings, their value in a form, and their
 * editing API. Positions count UTF-16 code units.
 *
 * @fires {Event} select - Text was selected.
 */
export abstract class TextControl extends FormControl {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...Object.keys(aliases), ...passedAttributes];
  }

  /** The hint to show while there is no text. */
  @property(text) placeholder = '';

  /** Stops the user from editing. The attribute `read-only` works too. */
  @property(withAttribute('readonly', flag)) readOnly = false;

  /** The most characters that the user may enter. */
  @property(withAttribute('maxlength', integerFrom(-1))) maxLength = -1;

  /** The fewest characters that are valid. */
  @property(withAttribute('minlength', integerFrom(-1))) minLength = -1;

  /** What the browser may fill it with, as for a native field. */
  @property(text) autocomplete = '';

  /** Where lines stand. Left and right change places under `dir="rtl"`. Unset, it follows the text. */
  @property(alignmentType) horizontalAlignment: TextAlignment | undefined = undefined;

  /** Hints for an on-screen keyboard, such as `no-predictive-text`. One such as `digits-only` also restricts what is typed. */
  @property(inputHintsType) inputMethodHints = '';

  /** Whether the mouse selects text. */
  @property(flagOnByDefault) selectByMouse = true;

  /** Whether the mouse, and `moveCursorSelection()`, select characters or whole words. */
  @property(selectionModeType) mouseSelectionMode: SelectionMode = 'select-characters';

  /** Whether the selection is kept when the focus leaves. */
  @property(flagOnByDefault) persistentSelection = true;

  /** A popover or menu, or its id, to open in place of the browser's context menu. */
  @property(elementOrId) clipboardPopover: HTMLElement | string | null = null;

  /** A key under which an unsent draft is kept in the browser, and put back on the next visit. */
  @property(text) saveState = '';

  /** Until the first render, the text is in a stand-in editor, so that every method works. */
  protected readonly editing = new Editing(standInEditor(this.nativeTag), () => this.edited());

  protected readonly userEdits = new UserEdits(this.editing, {
    isWritable: (): boolean => this.isWritable,
    isRendering: (): boolean => this.updating,
    onInput: (): void => {
      this.isDirty = true;
      this.requestUpdate();
    },
    onChange: (): void => this.fire('change'),
  });

  protected readonly words = new WordsController(this);

  #isHighlighted = false;
  #mirror?: HTMLElement;
  #restriction?: InputRestriction;

  constructor() {
    super();
    keepAboveKeyboard(this);
  }

  /** The text, as for a native field. The attribute is the default, which a reset restores. */
  @property(text)
  get value(): string {
    return this.currentEditor().value;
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

  /** The same as `placeholder`. */
  @property(text)
  get placeholderText(): string {
    return this.placeholder;
  }

  set placeholderText(placeholder: string | undefined) {
    this.placeholder = placeholder ?? '';
  }

  /** Whether the frame is lit: while it has the focus, or if this is set. */
  @property(flag)
  get highlighted(): boolean {
    return this.#isHighlighted || this.hasFocus;
  }

  set highlighted(highlighted: boolean | undefined) {
    this.#isHighlighted = !!highlighted;
    this.requestUpdate();
  }

  /** Where the cursor is. Assigning clears the selection; a position out of range is ignored. */
  @property(finiteNumber)
  get cursorPosition(): number {
    return this.currentEditor().selection.cursor;
  }

  set cursorPosition(position: number | undefined) {
    if (this.isHydrated) this.select(position ?? 0, position ?? 0);
  }

  /** Where the selection starts. It can be assigned, as on a native field. */
  get selectionStart(): number {
    return this.#selected()[0];
  }

  set selectionStart(start: number) {
    this.setSelectionRange(start, Math.max(start, this.selectionEnd), this.selectionDirection);
  }

  /** Where the selection ends. It can be assigned, as on a native field. */
  get selectionEnd(): number {
    return this.#selected()[1];
  }

  set selectionEnd(end: number) {
    this.setSelectionRange(this.selectionStart, end, this.selectionDirection);
  }

  /** Which end of the selection the cursor is at. */
  get selectionDirection(): 'forward' | 'backward' {
    return this.cursorPosition < this.selectionEnd ? 'backward' : 'forward';
  }

  /** The selected text, with no markup. */
  get selectedText(): string {
    return this.getText(...this.#selected());
  }

  /** The text as it is shown, with no markup. */
  get displayText(): string {
    return this.currentEditor().text;
  }

  /** The number of characters, with no markup. */
  get length(): number {
    return this.currentEditor().text.length;
  }

  /** Whether it is writable. A page cannot see into the clipboard without asking. */
  get canPaste(): boolean {
    return this.isWritable;
  }

  /** Whether it is writable and has an edit to undo. */
  get canUndo(): boolean {
    this.flushText();
    return this.isWritable && this.editing.canUndo;
  }

  /** Whether it is writable and has an edit to redo. */
  get canRedo(): boolean {
    this.flushText();
    return this.isWritable && this.editing.canRedo;
  }

  /** Whether an input method has text that is not yet committed. */
  get inputMethodComposing(): boolean {
    return this.userEdits.isComposing;
  }

  /** The box of the cursor, in pixels from where the text starts. */
  get cursorRectangle(): DOMRect {
    return this.positionToRectangle(this.cursorPosition);
  }

  /** Where lines stand on the screen, after the direction of the page and of the text. */
  get effectiveHorizontalAlignment(): TextAlignment {
    const chosen = this.horizontalAlignment;
    if (chosen === 'center' || chosen === 'justify') return chosen;
    const isMirrored = this.isConnected && isRightToLeft(this);
    const isOnRight = chosen
      ? (chosen === 'right') !== isMirrored
      : (readsRightToLeft(this.currentEditor().text) ?? isMirrored);
    return isOnRight ? 'right' : 'left';
  }

  /** Moves focus here, and keeps the selection. */
  override focus(options?: FocusOptions): void {
    this.updateNow();
    // A scroller that has not rendered has no slot for the control to be focused in.
    const scroller = this.control?.closest('u-scroll-view') as Partial<SuruElement> | null;
    scroller?.updateNow?.();
    this.control?.focus(options);
  }

  /** Selects from `start` to `end`, where the cursor goes, or everything. Out of range, it does nothing. */
  select(start?: number, end?: number): void {
    const anchor = start === undefined ? 0 : this.#position('start', start);
    const cursor = end === undefined ? this.length : this.#position('end', end);
    if (anchor !== undefined && cursor !== undefined) this.moveSelection(anchor, cursor);
  }

  /** Selects as a native field does. */
  setSelectionRange(start: number, end: number, direction?: string): void {
    const last = this.#clamped('end', end < 0 ? this.length : end);
    const first = Math.min(last, this.#clamped('start', start < 0 ? this.length : start));
    if (direction === 'backward') this.editing.select(last, first);
    else this.editing.select(first, last);
  }

  /** Selects everything. */
  selectAll(): void {
    this.select();
  }

  /** Selects the word or emoji that touches the cursor. */
  selectWord(): void {
    const word = wordAt(this.currentEditor().text, this.cursorPosition);
    if (word) this.select(...word);
  }

  /** Clears the selection, and leaves the cursor where it is. */
  deselect(): void {
    this.editing.select(this.cursorPosition);
  }

  /** Moves the cursor and selects on the way, by `mode` or else by `mouseSelectionMode`. */
  moveCursorSelection(position: number, mode?: SelectionMode): void {
    const cursor = this.#position('position', position);
    const { text: all, selection } = this.currentEditor();
    if (cursor === undefined || cursor === selection.cursor) return;
    const by = readInput(this, 'mode', selectionModeType, mode) ?? this.mouseSelectionMode;
    const next =
      by === 'select-words' ? extendByWords(all, selection, cursor) : { ...selection, cursor };
    this.moveSelection(next.anchor, next.cursor);
  }

  /** The text between two positions, with no markup. */
  getText(start: number, end: number): string {
    return this.currentEditor().text.slice(...this.range(start, end));
  }

  /** Whether the text between two positions reads from right to left. */
  isRightToLeft(start: number, end: number): boolean {
    return start <= end && !!readsRightToLeft(this.getText(start, end));
  }

  /** Inserts text at a position, even when read-only. Out of range, it does nothing. */
  insert(position: number, inserted: string): void {
    this.whenEditable(() => {
      const at = this.#position('position', position);
      if (at !== undefined) this.#replace([at, at], this.contentOf(inserted), 'scripted');
    });
  }

  /** Removes the text between two positions, even when read-only. With no arguments, it removes the element. */
  override remove(...range: [] | [start: number, end: number]): void {
    if (range.length === 0) super.remove();
    else this.whenEditable(() => this.#replace(this.range(...range), { text: '' }, 'single'));
  }

  /** Copies the selection. Resolves with whether the clipboard took it. */
  async copy(): Promise<boolean> {
    const editor = this.currentEditor();
    const content = editor.slice(...this.#selected());
    const isSecret = editor.element.matches('[type=password],[data-hidden]');
    if (!content.text || isSecret) return false;
    return this.#withClipboard('copy', () => writeClipboard(content));
  }

  /** Copies the selection, and removes it once the clipboard has it. Resolves with whether it did. */
  async cut(): Promise<boolean> {
    const { source, selection } = this.currentEditor();
    if (!this.isWritable || !(await this.copy()) || this.currentEditor().source !== source)
      return false;
    this.remove(...spanOf(selection));
    return true;
  }

  /** Replaces the selection with `data` at once, or with the clipboard. Resolves with whether it did. */
  async paste(data?: string): Promise<boolean> {
    const put = (content: Content): void => {
      if (!this.isWritable) return;
      this.flushText();
      this.isDirty = this.userEdits.holdsUserText = true;
      this.editing.replaceSelection(content, this.maxLength);
    };
    if (!this.isWritable) return false;
    if (data === undefined) {
      return this.#withClipboard('paste', async () => put(await readClipboard(this.holdsMarkup)));
    }
    this.whenEditable(() => put(this.contentOf(data)));
    return true;
  }

  /** Takes the last edit back. */
  undo(): void {
    this.flushText();
    if (this.isWritable) this.editing.undo();
  }

  /** Makes the last undone edit again. */
  redo(): void {
    this.flushText();
    if (this.isWritable) this.editing.redo();
  }

  /** The position nearest to a point, in pixels from where the text starts. */
  positionAt(x: number, y = 0): number {
    const coordinate = (name: string, value: number): number =>
      readInput(this, name, finiteNumber, value) ?? 0;
    return this.measure()?.positionAt({ x: coordinate('x', x), y: coordinate('y', y) }) ?? 0;
  }

  /** The box that the cursor would have at a position. */
  positionToRectangle(position: number): DOMRect {
    return this.measure()?.cursorAt(this.#clamped('position', position)) ?? new DOMRect();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    const alias = aliases[name];
    if (alias) Reflect.set(this, alias, value);
    else if (passedAttributes.includes(name)) this.requestUpdate();
  }

  protected override get defaultAttributes(): readonly string[] {
    return ['value', 'text'];
  }

  protected override get autocompleteSetting(): string | undefined {
    return hintsAtSecret(this.inputMethodHints) ? 'off' : this.autocomplete;
  }

  protected override get hasExtras(): boolean {
    return !!this.firstElementChild || super.hasExtras;
  }

  protected override get shownError(): string {
    return this.#restriction?.message(this.words) || super.shownError;
  }

  /** A browser checks `minlength` only after edits of its own, which our undo is not. */
  protected override get validator(): Validator | null {
    const native = this.nativeValidator;
    if (!this.userEdits.madeLastEdit || native?.validationMessage) return native;
    const { length } = this.editing.editor.text;
    if (length === 0 || length >= this.minLength) return native;
    const validationMessage = fillIn(this.words.get('tooShort'), { count: this.minLength });
    return { validity: { tooShort: true }, validationMessage };
  }

  protected get nativeTag(): 'input' | 'textarea' {
    return 'textarea';
  }

  protected get nativeValidator(): Validator | null {
    return super.validator;
  }

  protected abstract get defaultFromChildren(): string;

  protected get isWritable(): boolean {
    return !this.readOnly && !this.isDisabled;
  }

  protected get hasFocus(): boolean {
    return this.isHydrated && this.matches(':focus-within');
  }

  protected get frameClass(): string {
    return [this.#isHighlighted && 'lit', this.horizontalAlignment].filter(Boolean).join(' ');
  }

  /** What the native control must be told. */
  protected get controlAttributes(): AttributeValues {
    const hinted = hintAttributes(this.inputMethodHints);
    const passed: AttributeValues = {};
    for (const name of passedAttributes) passed[name] = this.getAttribute(name) ?? hinted[name];
    return {
      ...passed,
      'data-hidden': hinted['data-hidden'],
      autocomplete: this.autocomplete || hinted.autocomplete,
      required: this.required,
      maxlength: this.maxLength >= 0 && this.maxLength,
      minlength: this.minLength >= 0 && this.minLength,
    };
  }

  protected get holdsMarkup(): boolean {
    return false;
  }

  /** A subclass that puts off changes to its text makes them here, before the text is used. */
  protected flushText(): void {}

  protected currentEditor(): Editor {
    this.flushText();
    return this.editing.editor;
  }

  /** Gives nothing while the text is not laid out. */
  protected measure(): TextGeometry | undefined {
    const editor = this.currentEditor();
    return editor.element.checkVisibility() ? new TextGeometry(editor) : undefined;
  }

  protected contentOf(input: unknown): Content {
    const content = readInput(this, 'text', text, input) ?? '';
    return { text: content, markup: content };
  }

  protected whenEditable(edit: () => void): void {
    edit();
  }

  /** For the toolkit's ways of selecting, which unlike the web's bring the cursor into view. */
  protected moveSelection(anchor: number, cursor: number): void {
    this.editing.select(anchor, cursor);
  }

  protected range(start: number, end: number): Span {
    return spanOf({ anchor: this.#clamped('start', start), cursor: this.#clamped('end', end) });
  }

  /** Starts to edit in a control that has just been rendered. */
  protected adopt(control: HTMLElement): void {
    const field = control as NativeField;
    // The user or a password manager may have been there before this element was defined.
    const wasFilled = field.value !== field.defaultValue;
    const own = this.isDirty ? this.value : this.defaultValue;
    const editor = new PlainEditor(field, () => (this.#mirror ??= this.#addMirror()));
    const { selection } = editor;
    this.editing.moveTo(editor, wasFilled ? field.value : own);
    if (wasFilled) editor.selection = selection;
    this.isDirty ||= wasFilled;
    this.userEdits.holdsUserText ||= wasFilled;
  }

  protected assign(value: string, cursor: 'start' | 'end'): void {
    const { editing } = this;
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
    if (this.#restriction) this.#restriction.refused = undefined;
    this.assign(this.defaultValue, 'start');
  }

  protected override restoreState(state: string): void {
    this.value = state;
    this.userEdits.holdsUserText = true;
  }

  protected override willUpdate(_changed: PropertyValues): void {
    const isNative =
      this.selectByMouse &&
      this.persistentSelection &&
      !this.clipboardPopover &&
      !this.saveState &&
      this.mouseSelectionMode === 'select-characters' &&
      !this.inputMethodHints.includes('-only');
    if (isNative || !this.isHydrated) return;
    const code = customInputCode.for(this);
    this.#restriction ??= code?.customizeInput(this, this.editing, this.userEdits);
  }

  protected override firstUpdated(): void {
    this.userEdits.listenOn(this.renderRoot);
    super.firstUpdated();
    this.renderRoot.addEventListener('select', ({ target }) => {
      if (this.renderRoot.contains(target as Node))
        this.dispatchEvent(new Event('select', { bubbles: true }));
    });
  }

  protected override updated(changed?: PropertyValues): void {
    const { control } = this;
    if (control) lendAttributes(control, this.controlAttributes);
    if (control && control !== this.currentEditor().element) this.adopt(control);
    this.userEdits.noteValue(this.value);
    super.updated(changed);
  }

  #selected(): Span {
    return spanOf(this.currentEditor().selection);
  }

  #position(name: string, input: number): number | undefined {
    const position = readInput(this, name, finiteNumber, input) ?? -1;
    return position >= 0 && position <= this.length ? Math.trunc(position) : undefined;
  }

  #clamped(name: string, input: number): number {
    const position =
      Math.abs(input) === Infinity ? input : readInput(this, name, finiteNumber, input);
    return Math.trunc(clamp(position ?? 0, 0, this.length));
  }

  #replace(range: Span, content: Content, kind: EditKind): void {
    this.isDirty = true;
    this.editing.replace(...range, content, kind);
  }

  async #withClipboard(method: string, use: () => Promise<void>): Promise<boolean> {
    try {
      await use();
      return true;
    } catch (error) {
      warn(this, `the clipboard refused to ${method}: ${String(error)}`);
      return false;
    }
  }

  #addMirror(): HTMLElement {
    const mirror = Object.assign(this.ownerDocument.createElement('div'), { className: 'mirror' });
    return this.renderRoot.appendChild(mirror);
  }
}
