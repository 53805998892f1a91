// A table fetches this, and the controls with it, only if it has an editable column.
import { announce } from '../../a11y/live-region.js';
import { emit } from '../../core/emit.js';
import { warn } from '../../core/warn.js';
import { finishRendering } from '../../dom/finish-rendering.js';
import { allLines, type Line } from '../../virtual/line.js';
import type { CellCursor } from './cell-cursor.js';
import type { Column } from './columns.js';
import { Drafts, type Draft } from './drafts.js';
import { editorFor } from './editors.js';
import type { TableLayout } from './table-layout.js';
import type { TableParts } from './table-parts.js';
import type { Track } from './tracks.js';

/** An edit that the user has finished. */
export interface CellEditDetail {
  /** The row, or -1 if the item has none near the view. */
  readonly index: number;
  readonly item: unknown;
  readonly field: string;
  readonly value: unknown;
  readonly oldValue: unknown;
  /** Holds the edit until it is saved. If the promise rejects, the cell is open again, with its message. */
  readonly waitUntil: (saving: PromiseLike<unknown>) => void;
}

/** Opens cells, keeps their controls on show, and hands their values to the application. */
export class CellEditing {
  readonly #table: TableParts;
  readonly #layout: TableLayout;
  readonly #cursor: CellCursor;
  readonly #redraw: () => void;
  readonly #drafts = new Drafts();

  constructor(table: TableParts, layout: TableLayout, cursor: CellCursor, redraw: () => void) {
    this.#table = table;
    this.#layout = layout;
    this.#cursor = cursor;
    this.#redraw = redraw;
  }

  get trackIds(): string[] {
    return [...this.#drafts].map(({ column }) => column.id);
  }

  editorIn(key: unknown, item: unknown, column: Column): HTMLElement | undefined {
    const draft = this.#drafts.of(key, column).at(-1);
    const isInCell = draft && draft.item === item && !draft.saving && !draft.parking;
    return isInCell ? draft.editor.control : undefined;
  }

  /** What a cell shows, which is its new value while that is being saved. */
  valueIn(key: unknown, item: unknown, column: Column): unknown {
    const saving = this.#drafts.of(key, column).findLast((draft) => draft.saving)?.saving;
    return saving ? saving.value : column.valueIn(item);
  }

  canEdit(index: number, { element }: Column): boolean {
    const { host, data } = this.#table;
    const isUsable = data.items.has(index) && data.items.isLoaded(index) && !data.isDisabled(index);
    return element.editable && !!element.field && isUsable && !host.disabled;
  }

  /** Opens a cell that is on show, unless its control has no use for what was `typed`. Says whether it did. */
  begin(index: number, column: Column, typed?: string): boolean {
    const { data, commit } = this.#table;
    if (!this.canEdit(index, column)) return false;
    const [key, item] = [data.items.keyAt(index), data.items.at(index)];
    let draft = this.#drafts.of(key, column).find(({ saving }) => !saving);
    if (!draft) {
      const oldValue = this.valueIn(key, item, column);
      const editor = editorFor(column, oldValue, typed);
      if (typed && editor.startsWith?.test(typed) === false) return false;
      draft = { key, item, source: data.items.holding?.source, column, oldValue, editor };
      this.#listenTo(draft);
      this.#drafts.add(draft);
    }
    draft.hadFocus = true;
    this.#redraw();
    commit();
    draft.editor.control.select?.();
    return true;
  }

  /** Says whether a key has been dealt with, or gives nothing if it is not from an open cell. */
  onKey(event: KeyboardEvent): boolean | undefined {
    const { key, shiftKey, isComposing } = event;
    const path = event.composedPath();
    const draft = [...this.#drafts].find(({ editor }) => path.includes(editor.control));
    if (!draft) return undefined;
    const ends = key === 'Escape' || key === 'Tab' || (key === 'Enter' && !shiftKey);
    if (isComposing || !ends) return false;
    if (key === 'Escape') this.#close(draft);
    else if (draft.editor.control.reportValidity()) this.#finish(draft);
    else return true;

    const row = this.#rowOf(draft)?.index ?? -1;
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

  /** Call this before rows are drawn from new items. */
  followItems(): void {
    const { items } = this.#table.data;
    for (const draft of this.#drafts) {
      // The same key from another source is another item.
      if (draft.source !== items.holding?.source) draft.key = Symbol();
      const row = this.#rowOf(draft);
      if (row) draft.item = items.at(row.index);
    }
  }

  /** Call this once they have been. */
  followRows(): void {
    for (const draft of this.#drafts) {
      const { control } = draft.editor;
      if (draft.saving || !this.#table.host.isConnected) continue;
      if (!control.isConnected) this.#park(draft);
      if (draft.hadFocus && !control.matches(':focus-within')) {
        finishRendering(control);
        control.focus({ preventScroll: true });
      }
      draft.hadFocus = false;
    }
  }

  /** Only Chromium tells a control that is removed that it has lost the focus. */
  disconnect(): void {
    for (const draft of this.#drafts) setTimeout(() => this.#finishIfLeft(draft));
  }

  /** Keeps an edit whose cell has gone in view at the bottom, with the names of its row and column. */
  #park(draft: Draft): void {
    const { host } = this.#table;
    const first = this.#layout.firstOfData?.column;
    const names = [first?.textOf(first.valueIn(draft.item)), draft.column.title];
    draft.parking = host.ownerDocument.createElement('div');
    draft.parking.append(names.filter(Boolean).join(' · '), draft.editor.control);
    host.renderRoot.querySelector('.parked')?.append(draft.parking);
  }

  /** Two rows may have been given the same key. */
  #rowOf({ key, item }: Draft): Line | undefined {
    const { data, layout } = this.#table;
    const { items } = data;
    const rows = allLines(layout.source).filter(
      ({ index }) => items.has(index) && Object.is(items.keyAt(index), key),
    );
    return rows.find(({ index }) => items.at(index) === item) ?? rows[0];
  }

  #nextEditable(row: number, goesBack: boolean): Track | undefined {
    const { tracks } = this.#layout;
    const { index = 0 } = this.#cursor.track ?? {};
    const ahead = goesBack ? tracks.slice(0, index).reverse() : tracks.slice(index + 1);
    return ahead.find(({ column }) => column && this.canEdit(row, column));
  }

  #listenTo(draft: Draft): void {
    const { control, onDone } = draft.editor;
    control.ariaLabel = draft.column.title;
    control.className = 'editor';
    control.addEventListener('input', (event) => {
      // The page hears of an edit when it is finished.
      event.stopPropagation();
      control.errorText = '';
    });
    control.addEventListener('focusout', () => setTimeout(() => this.#finishIfLeft(draft)));
    onDone?.(() => {
      this.#finish(draft);
      this.#cursor.go('rows');
    });
  }

  /** One that is not valid stays open. So does one whose window has only lost the focus. */
  #finishIfLeft(draft: Draft): void {
    const { control } = draft.editor;
    const hasFocus = (control.getRootNode() as Partial<ShadowRoot>).activeElement === control;
    if (!hasFocus && !control.errorText && control.checkValidity()) this.#finish(draft);
  }

  #finish(draft: Draft): void {
    if (!this.#drafts.has(draft) || draft.saving) return;
    const { host } = this.#table;
    const { item, column, oldValue, editor } = draft;
    const { field } = column.element;
    const value = editor.read();
    if (Object.is(value, oldValue)) {
      this.#close(draft);
      return;
    }
    const savings: PromiseLike<unknown>[] = [];
    const waitUntil = (saving: PromiseLike<unknown>): void => void savings.push(saving);
    const index = this.#rowOf(draft)?.index ?? -1;
    draft.parking?.remove();
    Object.assign(draft, { saving: { value }, parking: undefined, hadFocus: false });
    const detail = { index, item, field, value, oldValue, waitUntil };
    const isAllowed = emit(host, 'u-cell-edit', detail, { cancelable: true });

    const keep = (): void => {
      this.followItems();
      if (isAllowed && this.#drafts.has(draft) && !this.#drafts.write(draft, value))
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

  #reopen(failed: Draft, error: unknown): void {
    const draft = this.#drafts.has(failed) && this.#drafts.takeBack(failed);
    if (!draft) return;
    const message = error instanceof Error ? error.message : String(error);
    draft.editor.control.errorText = message;
    announce(this.#table.host, message);
    // A user who has stayed on the cell can go on typing, or undo.
    const row = this.#cursor.track?.id === draft.column.id && this.#rowOf(draft);
    draft.hadFocus = !!row && !!this.#cursor.cellIn(row)?.matches(':focus');
    this.#redraw();
  }

  #close(draft: Draft): void {
    this.#drafts.remove(draft);
    this.#redraw();
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-cell-edit': CustomEvent<CellEditDetail>;
  }
}
