import { fieldOf, reportThrown, textOf as plainTextOf } from '../../collection/item-reader.js';
import { isTree } from '../../collection/tree-items.js';
import type { Rows } from '../../collection/rows.js';
import { emit } from '../../core/emit.js';
import { outerSize } from '../../dom/along-axis.js';
import type { AttributeValues } from '../../dom/lend-attributes.js';
import { sameItems } from '../../util/same-items.js';
import { allLines, type Line } from '../../virtual/line.js';
import { functionRenderer, templateRenderer, type Renderer } from '../../virtual/renderers.js';
import type { CollectionKind } from '../list-view/list-context.js';
import type { Branches } from '../tree-view/branches.js';
import { CellCursor } from './cell-cursor.js';
import type { CellEditing } from './cell-editing.js';
import { sortValueIn } from './cell-values.js';
import { holder } from './cells.styles.js';
import { Columns } from './columns.js';
import { copyRows } from './copy-rows.js';
import { editingCode } from './on-demand.js';
import { TableHeader } from './table-header.js';
import { TableInput } from './table-input.js';
import { TableLayout } from './table-layout.js';
import type { TableParts } from './table-parts.js';
import { TableRow, type RowContent, type RowLook } from './table-row.js';

/** What only a table has: columns, and so cells, each with its own focus and edits. */
export class TableKind implements CollectionKind {
  readonly holder = holder;
  readonly showsStates = true;
  readonly columns: Columns;
  readonly layout: TableLayout;
  readonly cursor: CellCursor;
  readonly header: TableHeader;
  /** The keys of the items whose details show. */
  readonly openDetails = new Set<unknown>();
  detailsRenderer?: Renderer;
  /** Set once there is an editable column, and the code for it has come. */
  editing?: CellEditing;

  readonly #table: TableParts;
  readonly #branches: Branches;
  readonly #input: TableInput;
  readonly #byDetailsDelegate = functionRenderer((item, index) =>
    this.#table.host.detailsDelegate?.(item, index),
  );
  #look?: RowLook;

  constructor(table: TableParts, branches: Branches) {
    this.#table = table;
    this.#branches = branches;
    const columns = (this.columns = new Columns(table.host));
    const layout = (this.layout = new TableLayout(table, columns));
    const cursor = (this.cursor = new CellCursor(table, layout));
    const header = (this.header = new TableHeader(table, columns, layout, cursor));
    this.#input = new TableInput({
      ...{ table, layout, cursor, header, branches },
      editing: (): CellEditing | undefined => this.editing,
      toggleDetails: (index): void => this.showDetails(index, !this.hasDetails(index)),
      copy: (): void => void copyRows(table, columns.shown),
    });
  }

  get rows(): Rows | undefined {
    const { childrenOf, hasChildrenOf } = this.#table.host;
    return childrenOf || hasChildrenOf ? this.#branches.rows : undefined;
  }

  /** A filter finds what the user sees, and a number without its separators too. */
  get searched(): CollectionKind['searched'] {
    const columns = this.columns.shown.filter(({ element }) => element.field);
    const textOf = (item: unknown): string => {
      let text = '';
      for (const column of columns) {
        const value = column.valueIn(item);
        text += `${column.textOf(value)}\n`;
        if (column.element.format === 'number') text += `${plainTextOf(value)}\n`;
      }
      return text;
    };
    return { textOf, inputs: columns.map(({ id, element }) => id + element.format).sort() };
  }

  read(): unknown[] {
    const { host, words } = this.#table;
    this.editing?.noteFocus();
    this.columns.read(words.followLanguage());
    const code = this.columns.all.some(({ element }) => element.editable) && editingCode.for(host);
    if (code)
      this.editing ??= new code.CellEditing(this.#table, this.layout, this.cursor, () =>
        this.redraw(),
      );
    const template = host.querySelector<HTMLTemplateElement>(':scope > template[slot=details]');
    const byTemplate = template ? templateRenderer(template, host, 'item') : undefined;
    this.detailsRenderer = host.detailsDelegate ? this.#byDetailsDelegate : byTemplate;
    return [host.detailsDelegate, this.detailsRenderer, ...this.#branches.read()];
  }

  sortValues(): (item: unknown, field: string) => unknown {
    const byField = new Map(this.columns.all.map(({ element }) => [element.field, element]));
    return (item, field) => {
      const column = byField.get(field);
      return column ? sortValueIn(column, fieldOf(item, field)) : fieldOf(item, field);
    };
  }

  rendererFor(): Renderer {
    return this.#draw;
  }

  prepare(): void {
    const { host, data, words } = this.#table;
    const { layout } = this;
    this.editing?.followItems();
    // Reading this now saves drawing the first rows twice.
    layout.viewWidth ||= host.clientWidth;
    const hasChecks = host.selectMode || data.selection.mode === 'multiple';
    layout.update(
      [
        ...(hasChecks ? (['select'] as const) : []),
        ...(this.detailsRenderer ? (['details'] as const) : []),
      ],
      [this.cursor.track?.id ?? '', ...(this.editing?.trackIds ?? [])],
    );

    const last = this.#look;
    const labels = { select: words.get('selectRow'), details: words.get('rowDetails') };
    const look = {
      shown: layout.shown,
      isStacked: layout.isStacked,
      leading: layout.firstOfData,
      isTree: isTree(data.items),
      labels:
        last && sameItems(Object.values(labels), Object.values(last.labels)) ? last.labels : labels,
    };
    if (!last || !sameItems(Object.values(look), Object.values(last))) this.#look = look;
  }

  attributesOf({ index }: Line): AttributeValues {
    const { selection, items } = this.#table.data;
    return {
      role: 'row',
      'aria-rowindex': index + 2,
      'aria-selected': selection.mode !== 'none' && String(selection.has(index)),
      ...(isTree(items) && this.#branches.attributesOf(index)),
    };
  }

  focusTarget(row: Line): HTMLElement | undefined {
    return this.cursor.cellIn(row);
  }

  onKey(event: KeyboardEvent, row: Line | undefined): boolean {
    return this.#input.onKey(event, row);
  }

  onClick(event: MouseEvent, row: Line): boolean {
    return this.#input.onClick(event, row);
  }

  stickyInset(): number {
    return outerSize(this.#table.layout.frame.box('header'), 'y');
  }

  stickyEndInset(): number {
    return outerSize(this.#table.layout.frame.box('footer'), 'y');
  }

  coveredSize(): number {
    return this.stickyInset() + this.stickyEndInset();
  }

  fitAcross(): undefined {
    if (this.layout.measure()) this.#table.host.requestUpdate();
  }

  onRender(): void {
    const { host, data, layout, focus } = this.#table;
    const tabStop = this.cursor.zone === 'rows' && !host.disabled ? focus.tabStop : undefined;
    const trackId = this.cursor.track?.id;
    const selects = data.selection.mode !== 'none';
    for (const line of allLines(layout.source)) {
      const row = TableRow.of(line.box);
      if (row.look !== this.#look) this.#redrawLine(line);
      const isSelected = data.selection.has(line.index);
      row.showSelected(isSelected);
      row.setTabStop(line === tabStop ? trackId : undefined, selects ? isSelected : undefined);
    }
    this.editing?.followRows();
  }

  onView(): void {
    if (this.layout.isBehindScroll) this.#table.host.requestUpdate();
  }

  disconnect(): void {
    this.editing?.disconnect();
  }

  hasDetails(index: number): boolean {
    const { items } = this.#table.data;
    return items.has(index) && this.openDetails.has(items.keyAt(index));
  }

  showDetails(index: number, shows: boolean): void {
    const { host, data } = this.#table;
    if (!data.items.has(index) || !data.items.isLoaded(index) || shows === this.hasDetails(index))
      return;
    this.openDetails[shows ? 'add' : 'delete'](data.items.keyAt(index));
    this.redraw();
    emit(host, 'u-details-toggled', { ...data.describe(index), expanded: shows });
  }

  /** Has every row drawn again at the next update. */
  redraw(): void {
    this.#look &&= { ...this.#look };
    this.#table.host.requestUpdate();
  }

  #redrawLine({ box, index }: Line): void {
    const { host, data } = this.#table;
    try {
      this.#draw(box, data.items.at(index), index);
    } catch (error) {
      reportThrown(host, 'delegate', index, error);
    }
  }

  readonly #draw: Renderer = (box, item, index) => {
    const { items } = this.#table.data;
    const { editing, layout } = this;
    const row = TableRow.of(box);
    const key = items.keyAt(index);
    const content: RowContent | undefined = items.isLoaded(index)
      ? {
          item,
          index,
          textIn: (column) =>
            column.textOf(editing ? editing.valueIn(key, item, column) : column.valueIn(item)),
          editorIn: (column) => editing?.editorIn(key, item, column),
        }
      : undefined;
    row.arrange(this.#look as RowLook);
    row.fill(content);
    row.showDetails(
      this.openDetails.has(key) ? this.detailsRenderer : undefined,
      content,
      layout.tracks.length,
    );
    row.showDetailsArrow();
    if (isTree(items)) row.showBranch(this.#branches.levelOf(index), this.#branches.isOpen(index));
  };
}

declare global {
  interface HTMLElementEventMap {
    'u-details-toggled': CustomEvent<{ index: number; item: unknown; expanded: boolean }>;
  }
}
