// A table fetches this, and the controls with it, only if it has an editable column.
import { announce } from '../../a11y/live-region.js';
import { fieldOf } from '../../collection/item-reader.js';
import { emit } from '../../core/emit.js';
import { warn } from '../../core/warn.js';
import { finishRendering } from '../../dom/finish-rendering.js';
import { allLines } from '../../virtual/line.js';
import type { CellCursor } from './cell-cursor.js';
import type { Column } from './columns.js';
import { editorFor, type Editor } from './editors.js';
import type { TableLayout } from './table-layout.js';
import type { TableParts } from './table-parts.js';
import type { Track } from './tracks.js';

/** An edit that the user has finished. */
export interface CellEditDetail {
  /** The row, or -1 if the item no longer has one. */
  readonly index: number;
  readonly item: unknown;
  readonly field: string;
  readonly value: unknown;
  readonly oldValue: unknown;
  /** Holds the edit until it is saved. If the promise rejects, the cell is open again, with its message. */
  readonly waitUntil: (saving: PromiseLike<unknown>) => void;
}

/** An edit belongs to an item and not to a row, and so outlasts whatever happens to the rows. */
interface Draft {
  readonly key: unknown;
  item: unknown;
  readonly column: Column;
  readonly oldValue: unknown;
  readonly editor: Editor;
  /** Set while the application is saving it. */
  saving?: { readonly value: unknown };
  hadFocus?: boolean;
}

function writeField(item: unknown, path: string, value: unknown): boolean {
  const dot = path.lastIndexOf('.');
  const owner = dot < 0 ? item : fieldOf(item, path.slice(0, dot));
  return Object(owner) === owner && Reflect.set(owner as object, path.slice(dot + 1), value);
}

/** The cells that are being edited or saved. */
export class CellEditing {
  readonly #table: TableParts;
  readonly #layout: TableLayout;
  readonly #cursor: CellCursor;
  readonly #redraw: () => void;
  readonly #drafts = new Set<Draft>();

  constructor(table: TableParts, layout: TableLayout, cursor: CellCursor, redraw: () => void) {
    this.#table = table;
    this.#layout = layout;
    this.#cursor = cursor;
    this.#redraw = redraw;
  }

  get trackIds(): string[] {
    return [...this.#drafts].map(({ column }) => column.id);
  }

  editorIn(key: unknown, column: Column): HTMLElement | undefined {
    const draft = this.#draftOf(key, column);
    return draft?.saving ? undefined : draft?.editor.control;
  }

  /** What a cell shows, which is its new value while that is being saved. */
  valueIn(key: unknown, item: unknown, column: Column): unknown {
    const saving = this.#draftOf(key, column)?.saving;
    return saving ? saving.value : column.valueIn(item);
  }

  canEdit(index: number, { element }: Column): boolean {
    const { host, data } = this.#table;
    const isUsable = data.items.has(index) && data.items.isLoaded(index) && !data.isDisabled(index);
    return element.editable && !!element.field && isUsable && !host.disabled;
  }

  /** Opens a cell that is on show, and says whether it could. */
  begin(index: number, column: Column): boolean {
    const { data, commit } = this.#table;
    if (!this.canEdit(index, column)) return false;
    const [key, item] = [data.items.keyAt(index), data.items.at(index)];
    let draft = this.#draftOf(key, column);
    if (!draft || draft.saving) {
      const oldValue = this.valueIn(key, item, column);
      if (draft) this.#drafts.delete(draft);
      draft = { key, item, column, oldValue, editor: editorFor(column, oldValue) };
      this.#listenTo(draft);
      this.#drafts.add(draft);
    }
    this.#redraw();
    commit();
    const { control } = draft.editor;
    finishRendering(control);
    control.focus({ preventScroll: true });
    control.select?.();
    return true;
  }

  /** Says whether a key has been dealt with, or gives nothing if it is not from an open cell. */
  onKey(event: KeyboardEvent): boolean | undefined {
    const { key, shiftKey, isComposing } = event;
    const draft = this.#draftIn(event);
    if (!draft) return undefined;
    const ends = key === 'Escape' || key === 'Tab' || (key === 'Enter' && !shiftKey);
    if (isComposing || !ends) return false;
    if (key === 'Escape') this.#close(draft);
    else if (draft.editor.control.reportValidity()) this.#finish(draft);
    else return true;

    const row = this.#table.data.current.first;
    const next = key === 'Tab' ? this.#nextEditable(row, shiftKey) : undefined;
    this.#cursor.go('rows', next);
    if (next?.column) this.begin(row, next.column);
    return true;
  }

  /** Call this before the rows change, which may move or remove the control that has the focus. */
  noteFocus(): void {
    for (const draft of this.#drafts)
      draft.hadFocus ||= draft.editor.control.matches(':focus-within');
  }

  /** Call this once they have. An edit whose row has gone is handed over as it stands. */
  followRows(): void {
    const { data, layout } = this.#table;
    for (const draft of this.#drafts) {
      const row = allLines(layout.source).find(({ key }) => Object.is(key, draft.key));
      const { control } = draft.editor;
      if (row) draft.item = data.items.at(row.index);
      if (!draft.hadFocus) continue;
      draft.hadFocus = false;
      if (!control.isConnected) queueMicrotask(() => this.#finishIfLeft(draft));
      else if (!control.matches(':focus-within')) control.focus({ preventScroll: true });
    }
  }

  #nextEditable(row: number, goesBack: boolean): Track | undefined {
    const { tracks } = this.#layout;
    const { index = 0 } = this.#cursor.track ?? {};
    const ahead = goesBack ? tracks.slice(0, index).reverse() : tracks.slice(index + 1);
    return ahead.find(({ column }) => column && this.canEdit(row, column));
  }

  #draftOf(key: unknown, { id }: Column): Draft | undefined {
    for (const draft of this.#drafts)
      if (draft.column.id === id && Object.is(draft.key, key)) return draft;
    return undefined;
  }

  #draftIn(event: Event): Draft | undefined {
    return [...this.#drafts].find(({ editor }) => event.composedPath().includes(editor.control));
  }

  #listenTo(draft: Draft): void {
    const { control } = draft.editor;
    control.ariaLabel = draft.column.title;
    control.className = 'editor';
    // The page hears of an edit when it is finished.
    control.addEventListener('input', (event) => event.stopPropagation());
    control.addEventListener('focusout', () => setTimeout(() => this.#finishIfLeft(draft)));
  }

  /** One that is not valid stays in its cell. So does one whose window has only lost the focus. */
  #finishIfLeft(draft: Draft): void {
    const { control } = draft.editor;
    const hasFocus = (control.getRootNode() as Partial<ShadowRoot>).activeElement === control;
    if (
      this.#drafts.has(draft) &&
      !draft.saving &&
      !hasFocus &&
      !control.errorText &&
      control.checkValidity()
    )
      this.#finish(draft);
  }

  #finish(draft: Draft): void {
    const { host, layout } = this.#table;
    const { key, item, column, oldValue, editor } = draft;
    const value = editor.read();
    const { field } = column.element;
    if (Object.is(value, oldValue)) {
      this.#close(draft);
      return;
    }
    const index = allLines(layout.source).find((row) => Object.is(row.key, key))?.index ?? -1;
    const savings: PromiseLike<unknown>[] = [];
    const waitUntil = (saving: PromiseLike<unknown>): void => void savings.push(saving);
    draft.saving = { value };
    const isAllowed = emit(
      host,
      'u-cell-edit',
      { index, item, field, value, oldValue, waitUntil },
      { cancelable: true },
    );

    const keep = (): void => {
      if (isAllowed && !writeField(draft.item, field, value))
        warn(
          host,
          `the item's ${field} cannot be written. Cancel u-cell-edit, and change the model yourself.`,
        );
      this.#close(draft);
    };
    if (savings.length === 0) keep();
    else Promise.all(savings).then(keep, (error: unknown) => this.#reopen(draft, error));
    this.#redraw();
  }

  #reopen(draft: Draft, error: unknown): void {
    draft.saving = undefined;
    const message = error instanceof Error ? error.message : String(error);
    draft.editor.control.errorText = message;
    announce(this.#table.host, message);
    // A user who has stayed on the cell can go on typing, or undo.
    const row = allLines(this.#table.layout.source).find(({ key }) => Object.is(key, draft.key));
    const isOnColumn = this.#cursor.track?.id === draft.column.id;
    draft.hadFocus = isOnColumn && !!row && !!this.#cursor.cellIn(row)?.matches(':focus');
    this.#redraw();
  }

  #close(draft: Draft): void {
    this.#drafts.delete(draft);
    this.#redraw();
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-cell-edit': CustomEvent<CellEditDetail>;
  }
}
