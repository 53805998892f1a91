import type { PropertyValues } from 'lit';
import { OnDemand } from '../core/on-demand.js';
import { finiteNumber, text } from '../core/property-types.js';
import { property, readInput } from '../core/property.js';
import { warn } from '../core/warn.js';
import { isRightToLeft } from '../dom/flat-tree.js';
import { clamp } from '../util/range.js';
import { readClipboard, writeClipboard } from './clipboard.js';
import type { EditKind } from './edit-history.js';
import type { Content, Editor } from './editor.js';
import { extendByWords, readsRightToLeft, spanOf, wordAt, type Span } from './segments.js';
import { TextGeometry } from './text-geometry.js';
import { selectionModeType, type SelectionMode, type TextAlignment } from './text-settings.js';
import { TextValue } from './text-value.js';

export const customInputCode = new OnDemand(() => import('./custom-input.js'));

/**
 * The editing API of the text area and the text field. Positions count UTF-16 code units.
 *
 * @fires {Event} select - Text was selected.
 */
export abstract class TextControl extends TextValue {
  #hasCustomInput = false;

  /** Where the cursor is. Assigning clears the selection; a position out of range is ignored. */
  @property(finiteNumber)
  get cursorPosition(): number {
    return this.hasEditor ? this.editor.selection.cursor : 0;
  }

  set cursorPosition(position: number | undefined) {
    if (this.isHydrated) this.select(position ?? 0, position ?? 0);
  }

  /** Where the selection starts. It can be assigned, as on a native field. */
  get selectionStart(): number {
    return this.#selected[0];
  }

  set selectionStart(start: number) {
    this.setSelectionRange(start, Math.max(start, this.selectionEnd), this.selectionDirection);
  }

  /** Where the selection ends. It can be assigned, as on a native field. */
  get selectionEnd(): number {
    return this.#selected[1];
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
    return this.getText(...this.#selected);
  }

  /** The text as it is shown, with no markup. */
  get displayText(): string {
    return this.editor.text;
  }

  /** The number of characters, with no markup. */
  get length(): number {
    return this.editor.text.length;
  }

  /** Whether it is writable. A page cannot see into the clipboard without asking. */
  get canPaste(): boolean {
    return this.isWritable;
  }

  /** Whether it is writable and has an edit to undo. */
  get canUndo(): boolean {
    return this.isWritable && this.editing.canUndo;
  }

  /** Whether it is writable and has an edit to redo. */
  get canRedo(): boolean {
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
      : (readsRightToLeft(this.editor.text) ?? isMirrored);
    return isOnRight ? 'right' : 'left';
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
    const word = wordAt(this.editor.text, this.cursorPosition);
    if (word) this.select(...word);
  }

  /** Clears the selection, and leaves the cursor where it is. */
  deselect(): void {
    this.editing.select(this.cursorPosition);
  }

  /** Moves the cursor and selects on the way, by `mode` or else by `mouseSelectionMode`. */
  moveCursorSelection(position: number, mode?: SelectionMode): void {
    const cursor = this.#position('position', position);
    const { text: all, selection } = this.editor;
    if (cursor === undefined || cursor === selection.cursor) return;
    const by = readInput(this, 'mode', selectionModeType, mode) ?? this.mouseSelectionMode;
    const next =
      by === 'select-words' ? extendByWords(all, selection, cursor) : { ...selection, cursor };
    this.moveSelection(next.anchor, next.cursor);
  }

  /** The text between two positions, with no markup. */
  getText(start: number, end: number): string {
    return this.editor.text.slice(...this.range(start, end));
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
    const content = this.editor.slice(...this.#selected);
    if (!content.text || this.isSecret) return false;
    return this.#withClipboard('copy', () => writeClipboard(content));
  }

  /** Copies the selection, and removes it once the clipboard has it. Resolves with whether it did. */
  async cut(): Promise<boolean> {
    const [range, { source }] = [this.#selected, this.editor];
    if (!this.isWritable || !(await this.copy()) || this.editor.source !== source) return false;
    this.remove(...range);
    return true;
  }

  /** Replaces the selection with `data` at once, or with the clipboard. Resolves with whether it did. */
  async paste(data?: string): Promise<boolean> {
    const put = (content: Content): void => {
      if (!this.isWritable) return;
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
    if (this.isWritable) this.editing.undo();
  }

  /** Makes the last undone edit again. */
  redo(): void {
    if (this.isWritable) this.editing.redo();
  }

  /** The position nearest to a point, in pixels from where the text starts. */
  positionAt(x: number, y = 0): number {
    const coordinate = (name: string, value: number): number =>
      readInput(this, name, finiteNumber, value) ?? 0;
    return this.geometry?.positionAt({ x: coordinate('x', x), y: coordinate('y', y) }) ?? 0;
  }

  /** The box that the cursor would have at a position. */
  positionToRectangle(position: number): DOMRect {
    return this.geometry?.cursorAt(this.#clamped('position', position)) ?? new DOMRect();
  }

  protected get editor(): Editor {
    return this.editing.editor;
  }

  /** There is none while the text is not laid out. */
  protected get geometry(): TextGeometry | undefined {
    return this.editor.element.checkVisibility() ? new TextGeometry(this.editor) : undefined;
  }

  protected get holdsMarkup(): boolean {
    return false;
  }

  protected get isSecret(): boolean {
    return this.editor.element.matches('[type=password],[data-hidden]');
  }

  protected contentOf(input: unknown): Content {
    const content = readInput(this, 'text', text, input) ?? '';
    return { text: content, markup: this.holdsMarkup ? content : undefined };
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

  protected override willUpdate(_changed: PropertyValues): void {
    const isNative =
      this.selectByMouse &&
      this.mouseSelectionMode === 'select-characters' &&
      this.persistentSelection &&
      !this.clipboardPopover;
    const code =
      isNative || this.#hasCustomInput || !this.isHydrated ? undefined : customInputCode.for(this);
    code?.customizeInput(this, () => this.editor.element);
    this.#hasCustomInput ||= !!code;
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    this.renderRoot.addEventListener('select', ({ target }) => {
      if (this.renderRoot.contains(target as Node))
        this.dispatchEvent(new Event('select', { bubbles: true }));
    });
  }

  get #selected(): Span {
    return spanOf(this.editor.selection);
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
}
