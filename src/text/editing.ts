import { EditHistory, type EditKind } from './edit-history.js';
import { cutTo, editBetween, positionAfter, wholeCharacter, type Edit } from './edit.js';
import { roomForSelection, type Content, type Editor } from './editor.js';
import { spanOf } from './segments.js';

/** An editor with one history for every change to it, whether by the user or by script. */
export class Editing {
  /** Change it through `moveTo()`. */
  editor: Editor;

  readonly #history = new EditHistory();
  readonly #onChange: () => void;
  /** The source as the history last saw it. */
  #recorded: string;

  /** @param onChange Called after each change that is not the browser's own. */
  constructor(editor: Editor, onChange: () => void) {
    this.editor = editor;
    this.#recorded = editor.source;
    this.#onChange = onChange;
  }

  get canUndo(): boolean {
    return this.#history.canUndo || this.editor.source !== this.#recorded;
  }

  get canRedo(): boolean {
    return this.#history.canRedo && this.editor.source === this.#recorded;
  }

  /** Switches to another editor, with the same value and selection. */
  moveTo(editor: Editor, value = this.editor.value): void {
    const { selection } = this.editor;
    if (editor.value !== value) editor.load(value);
    editor.selection = selection;
    if (editor.source !== this.#recorded) this.#history.clear();
    this.editor = editor;
    this.#recorded = editor.source;
  }

  /** Replaces the content. If that changes it, this clears the history and returns true. */
  load(value: string): boolean {
    const { editor } = this;
    if (value !== '' && value === editor.value) return false;
    const { source, selection } = editor;
    editor.load(value);
    if (editor.source === source) {
      editor.selection = selection;
      return false;
    }
    this.#history.clear();
    this.#recorded = editor.source;
    this.#onChange();
    return true;
  }

  select(anchor: number, cursor = anchor): void {
    this.editor.selection = { anchor, cursor };
    this.#onChange();
  }

  /** Replaces a range. The selection moves with the text that it covers. */
  replace(from: number, to: number, content: Content, kind: EditKind | 'unrecorded'): void {
    const { editor } = this;
    this.record('typed');
    const { anchor, cursor } = editor.selection;
    const end = wholeCharacter(editor.text, to, 1);
    const start = from === to ? end : wholeCharacter(editor.text, from, -1);
    const length = editor.replace(start, end, content);
    if (length === undefined) return;

    const moved = (position: number): number =>
      content.isPasted ? start + length : positionAfter(position, start, end, length);
    if (kind === 'unrecorded') {
      // Recorded positions stay valid after an append, but not after any other change.
      if (!editor.source.startsWith(this.#recorded)) this.#history.clear();
      this.#recorded = editor.source;
    } else {
      this.record(kind, start + length);
    }
    const isAppended = kind === 'unrecorded' && start === end;
    editor.selection = isAppended
      ? { anchor, cursor }
      : { anchor: moved(anchor), cursor: moved(cursor) };
    this.#onChange();
  }

  /** Pastes as much as keeps the text within `maxLength`, which is negative for no limit. */
  replaceSelection(content: Content, maxLength: number): void {
    const room = roomForSelection(this.editor, maxLength);
    const text = cutTo(content.text, room);
    const pasted = { ...content, text, room, isPasted: true };
    this.replace(...spanOf(this.editor.selection), pasted, 'single');
  }

  /** Takes back whatever the history has not seen. */
  discardUnrecorded(): void {
    const { source } = this.editor;
    if (source !== this.#recorded) this.editor.apply(editBetween(source, this.#recorded));
  }

  /** Adds whatever has changed to the history. */
  record(kind: EditKind, end?: number): void {
    const { source, text } = this.editor;
    if (source === this.#recorded) return;
    const hint = source === text ? (end ?? this.editor.selection.cursor) : undefined;
    this.#history.record(editBetween(this.#recorded, source, hint), kind);
    this.#recorded = source;
  }

  undo(): void {
    this.record('typed');
    this.#apply(this.#history.undo());
  }

  redo(): void {
    this.record('typed');
    this.#apply(this.#history.redo());
  }

  #apply(edit: Edit | undefined): void {
    if (!edit) return;
    this.editor.apply(edit);
    this.#recorded = this.editor.source;
    this.#onChange();
  }
}
