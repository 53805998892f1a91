import { focusFirst, tabStops } from '../../a11y/tab-stops.js';
import { isControl } from '../../collection/row-link.js';
import { elementsWithin } from '../../dom/event-path.js';
import { commandKey, hasModifier, inlineArrows } from '../../dom/keys.js';
import type { Line } from '../../virtual/line.js';
import type { Branches } from '../tree-view/branches.js';
import type { CellCursor } from './cell-cursor.js';
import type { CellEditing } from './cell-editing.js';
import type { TableHeader } from './table-header.js';
import type { TableLayout } from './table-layout.js';
import type { TableParts } from './table-parts.js';
import { TableRow, type Cell } from './table-row.js';

interface InputParts {
  readonly table: TableParts;
  readonly layout: TableLayout;
  readonly cursor: CellCursor;
  readonly header: TableHeader;
  readonly editing: () => CellEditing | undefined;
  readonly branches: Branches;
  readonly toggleDetails: (index: number) => void;
  readonly copy: () => void;
}

/** What keys and clicks do in a table's cells, before the collection moves or selects a row. */
export class TableInput {
  readonly #parts: InputParts;

  constructor(parts: InputParts) {
    this.#parts = parts;
    const { host } = parts.table;
    // The focus may move within a row's shadow root, where the table hears nothing of it.
    for (const type of ['focusin', 'pointerdown'])
      host.addEventListener(type, (event) => this.#follow(event));
    host.addEventListener('dblclick', (event) => this.#onDoubleClick(event));
  }

  onClick(event: MouseEvent, { box, index }: Line): boolean {
    const { table, branches, toggleDetails } = this.#parts;
    const { selection, current } = table.data;
    const inner = elementsWithin(event, box);
    const control = TableRow.of(box).cellOf(event)?.track.control;
    if (control) current.set(index);
    if (control === 'select') selection.choose(index, { toggles: true, isRange: event.shiftKey });
    else if (control === 'details') toggleDetails(index);
    else if (inner.some((element) => element.matches('.twisty[data-open]')))
      branches.setOpen(index, !branches.isOpen(index));
    else return inner.some((element) => element.matches('.details, [data-editing]'));
    table.commit();
    return true;
  }

  onKey(event: KeyboardEvent, row: Line | undefined): boolean {
    const { table, cursor, header, editing, copy } = this.#parts;
    const inEditor = editing()?.onKey(event);
    if (inEditor !== undefined) return inEditor;
    const [origin] = event.composedPath() as [Element];
    const cell = row && TableRow.of(row.box).cellOf(event);
    if (row ? origin !== cell?.element : !origin.matches('.cell, .window'))
      return !!row && this.#onKeyInContent(event);

    const { track } = cursor;
    const text = table.host.ownerDocument.getSelection();
    const hasText = !!text?.toString();
    if (commandKey(event) === 'c') {
      const copiesRows = cursor.zone === 'rows' && !hasText;
      if (copiesRows) copy();
      return copiesRows;
    }
    // A word that a double click selected must not be copied in place of the rows that are chosen later.
    if (hasText && /^(.|Arrow.+|Page.+|Home|End)$/.test(event.key)) text?.removeAllRanges();
    if (origin.role === 'columnheader' && track && header.onKey(event, track)) return true;
    return (!!cell && this.#onKeyInCell(event, cell, row.index)) || cursor.onKey(event);
  }

  #follow(event: Event): void {
    const { table, cursor } = this.#parts;
    const row = table.layout.lineOf(event.target as Node);
    if (row) cursor.place('rows', TableRow.of(row.box).cellOf(event)?.track);
  }

  #onDoubleClick(event: MouseEvent): void {
    const { table, editing } = this.#parts;
    const row = table.layout.lineOf(event.target as Node);
    const column = row && TableRow.of(row.box).cellOf(event)?.track.column;
    const isOnControl =
      row &&
      elementsWithin(event, row.box).some(
        (element) => isControl(element) || element.matches('.twisty'),
      );
    if (column && !isOnControl) editing()?.begin(row.index, column);
  }

  #onKeyInCell(event: KeyboardEvent, { track, element }: Cell, index: number): boolean {
    const { layout, toggleDetails } = this.#parts;
    const editing = this.#parts.editing();
    const { key } = event;
    if (hasModifier(event) && !event.getModifierState('AltGraph')) return false;
    if (track.control === 'details' && (key === 'Enter' || key === ' ')) {
      toggleDetails(index);
      return true;
    }
    if (track === layout.firstOfData && this.#onTreeKey(event, index, track.index === 0))
      return true;
    const opens = key === 'Enter' || key === 'F2';
    if (track.column && (opens || /^\S$/u.test(key)) && editing?.canEdit(index, track.column)) {
      this.#parts.cursor.go('rows');
      // A letter goes on into the control, and replaces its text.
      return editing.begin(index, track.column, opens ? undefined : key) && opens;
    }
    const controls = opens ? tabStops(element).filter((stop) => stop !== element) : [];
    focusFirst(controls);
    return controls.length > 0;
  }

  #onTreeKey(event: KeyboardEvent, index: number, isFirstCell: boolean): boolean {
    const { table, branches } = this.#parts;
    if (branches.levelOf(index) === 1 && branches.isOpen(index) === undefined) return false;
    if (branches.toggleByKey(event, index)) return true;
    const parent =
      isFirstCell && event.key === inlineArrows(table.host)[0] ? branches.parentOf(index) : -1;
    return parent >= 0 && table.input.moveTo(parent, event);
  }

  /** Escape comes back from a control of the page's to its cell. */
  #onKeyInContent({ key }: KeyboardEvent): boolean {
    if (key === 'Escape') this.#parts.cursor.go('rows');
    return key === 'Escape';
  }
}
