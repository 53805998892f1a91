import { rowRootOf } from '../../virtual/box-holder.js';
import type { Renderer } from '../../virtual/renderers.js';
import { rowStyles } from './cells.styles.js';
import type { Column } from './columns.js';
import type { ShownTrack } from './table-layout.js';
import { classesOf, controlIds, type Track } from './tracks.js';

/** What a row shows, apart from its columns. */
export interface RowContent {
  readonly item: unknown;
  readonly index: number;
  readonly textIn: (column: Column) => string;
  /** The control of a cell that is being edited. */
  readonly editorIn: (column: Column) => HTMLElement | undefined;
}

export interface RowLook {
  readonly shown: readonly ShownTrack[];
  readonly isStacked: boolean;
  /** The first track with data, which is a stacked row's title and has a tree's arrows. */
  readonly leading: Track | undefined;
  readonly isTree: boolean;
  readonly labels: Readonly<Record<'select' | 'details', string>>;
}

/** One cell, and the nodes that draw it. */
export interface Cell {
  readonly element: HTMLElement;
  track: Track;
  style?: string;
  text?: Text;
  /** The child of the row that the page draws into, and what with. */
  drawn?: { readonly box: HTMLElement; readonly slot: HTMLElement; readonly renderer: Renderer };
  editor?: HTMLElement;
  /** The check box or the arrow. */
  mark?: HTMLElement;
}

const rows = new WeakMap<Element, TableRow>();

function setAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

function writeText({ element, mark, editor, drawn }: Cell, node: Text, text: string): void {
  node.data = text;
  if (node.parentNode === element) return;
  // A page translator has put a node of its own in place of this one.
  const kept: unknown[] = [mark, editor, drawn?.slot];
  for (const child of [...element.childNodes]) if (!kept.includes(child)) child.remove();
  element.prepend(node);
}

/** The cells in one row's box. They are made by hand, as a scroll rewrites hundreds in a frame. */
export class TableRow {
  /** By the id of the track. */
  readonly cells = new Map<string, Cell>();
  look?: RowLook;

  readonly #box: HTMLElement;
  readonly #root: ShadowRoot;
  #details?: { readonly cell: HTMLElement; readonly box: HTMLElement; readonly renderer: Renderer };
  #tabStop?: HTMLElement;

  private constructor(box: HTMLElement) {
    this.#box = box;
    this.#root = rowRootOf(box, rowStyles.cssText);
  }

  static of(box: HTMLElement): TableRow {
    const row = rows.get(box) ?? new TableRow(box);
    rows.set(box, row);
    return row;
  }

  /** The cell that an event passed through. */
  cellOf(event: Event): Cell | undefined {
    const path = event.composedPath();
    return [...this.cells.values()].find(({ element }) => path.includes(element));
  }

  /** Has a cell for each rendered track. One that has the focus is never moved. */
  arrange(look: RowLook): void {
    if (look === this.look) return;
    // Moving to another document drops the sheet.
    rowRootOf(this.#box, rowStyles.cssText);
    const isRestyled =
      look.isStacked !== this.look?.isStacked ||
      look.isTree !== this.look.isTree ||
      look.labels !== this.look.labels;
    this.look = look;
    this.#box.toggleAttribute('data-stacked', look.isStacked);
    const ids = new Set(look.shown.map(({ track }) => track.id));
    for (const [id, { element, drawn }] of this.cells) {
      if (ids.has(id)) continue;
      element.remove();
      drawn?.box.remove();
      this.cells.delete(id);
    }

    let next = this.#root.firstChild;
    for (const { track, style } of look.shown) {
      const cell = this.cells.get(track.id) ?? this.#addCell(track);
      if (isRestyled || cell.track !== track || cell.style === undefined)
        this.#describe(cell, track, look);
      if (cell.style !== style) cell.element.style.cssText = cell.style = style;
      if (cell.element !== next && cell.element.matches(':focus-within')) next = cell.element;
      if (cell.element === next) next = next.nextSibling;
      else this.#root.insertBefore(cell.element, next);
    }
    if (this.#details && this.#root.lastChild !== this.#details.cell)
      this.#root.append(this.#details.cell);
  }

  /** With no content, the cells are blank. */
  fill(content: RowContent | undefined): void {
    this.#box.toggleAttribute('data-blank', !content);
    for (const cell of this.cells.values()) {
      const { column } = cell.track;
      if (!column) continue;
      const editor = content?.editorIn(column);
      if (editor !== cell.editor || (editor && editor.parentNode !== cell.element))
        this.#showEditor(cell, editor);
      const renderer = content && !editor ? column.renderer : undefined;
      if (renderer !== cell.drawn?.renderer) this.#prepareDrawing(cell, renderer);

      const text = content && !editor && !renderer ? content.textIn(column) : '';
      if (cell.text && cell.text.data !== text) writeText(cell, cell.text, text);
      if (content && cell.drawn) cell.drawn.renderer(cell.drawn.box, content.item, content.index);
    }
  }

  /** Shows the details in a cell of their own after the others, or with no renderer, takes them away. */
  showDetails(
    renderer: Renderer | undefined,
    content: RowContent | undefined,
    columnIndex: number,
  ): void {
    if (renderer !== this.#details?.renderer) {
      this.#details?.cell.remove();
      this.#details?.box.remove();
      this.#details = undefined;
      this.#box.toggleAttribute('data-details', !!renderer);
    }
    if (!renderer || !content) return;
    if (!this.#details) {
      const cell = Object.assign(this.#create('div', 'details'), {
        role: 'gridcell',
        part: 'details',
      });
      const { box, slot } = this.#createSlotted('details');
      cell.append(slot);
      this.#root.append(cell);
      this.#details = { cell, box, renderer };
    }
    this.#details.cell.ariaColIndex = `${columnIndex + 1}`;
    renderer(this.#details.box, content.item, content.index);
  }

  showSelected(isSelected: boolean): void {
    const mark = this.cells.get(controlIds.select)?.mark;
    if (!mark || mark.ariaChecked === `${isSelected}`) return;
    mark.ariaChecked = mark.dataset.checked = `${isSelected}`;
  }

  showDetailsArrow(): void {
    const cell = this.cells.get(controlIds.details);
    if (!cell?.mark) return;
    setAttribute(cell.mark, 'data-open', `${!!this.#details}`);
    setAttribute(cell.element, 'aria-expanded', `${!!this.#details}`);
  }

  /** `isOpen` is undefined for an item that has no children. */
  showBranch(level: number, isOpen: boolean | undefined): void {
    const cell = this.cells.get(this.look?.leading?.id ?? '');
    this.#box.style.setProperty('--_tree-level', `${level - 1}`);
    if (cell?.mark) setAttribute(cell.mark, 'data-open', isOpen?.toString() ?? null);
  }

  /** Orca tells of a change of selection only in what has the focus, so that cell has the row's state. */
  setTabStop(id: string | undefined, isSelected?: boolean): void {
    const element = id === undefined ? undefined : this.cells.get(id)?.element;
    if (element) setAttribute(element, 'aria-selected', isSelected?.toString() ?? null);
    if (element === this.#tabStop) return;
    if (this.#tabStop) Object.assign(this.#tabStop, { tabIndex: -1, ariaSelected: null });
    if (element) element.tabIndex = 0;
    this.#tabStop = element;
  }

  #create(tag: string, className: string): HTMLElement {
    return Object.assign(this.#box.ownerDocument.createElement(tag), { className });
  }

  /** What the page draws is a child of the row, where the page's CSS reaches it. */
  #createSlotted(name: string): { box: HTMLElement; slot: HTMLElement } {
    const page = this.#box.ownerDocument;
    const box = Object.assign(page.createElement('div'), { slot: name });
    this.#box.append(box);
    return { box, slot: Object.assign(page.createElement('slot'), { name }) };
  }

  #addCell(track: Track): Cell {
    const element = Object.assign(this.#create('div', ''), { role: 'gridcell', tabIndex: -1 });
    const cell: Cell = { element, track };
    if (track.column) cell.text = element.appendChild(this.#box.ownerDocument.createTextNode(''));
    else
      cell.mark = element.appendChild(
        this.#create('span', track.control === 'select' ? 'check' : 'twisty'),
      );
    this.cells.set(track.id, cell);
    return cell;
  }

  #describe(cell: Cell, track: Track, look: RowLook): void {
    const { element } = cell;
    const { column, control, index } = (cell.track = track);
    const hasArrow = look.isTree && track === look.leading;
    element.className =
      classesOf(track, look.isStacked) +
      (track === look.leading ? ' leading' : '') +
      (hasArrow ? ' branch' : '');
    element.ariaColIndex = `${index + 1}`;
    element.setAttribute(
      'part',
      column ? `cell ${column.element.field.replace(/\s/g, '-')}` : 'cell',
    );
    setAttribute(element, 'data-label', column && look.isStacked ? column.title : null);
    if (control === 'details') element.ariaLabel = look.labels.details;
    if (control === 'select')
      Object.assign(cell.mark as Element, { role: 'checkbox', ariaLabel: look.labels.select });
    if (!column || hasArrow === !!cell.mark) return;
    cell.mark?.remove();
    cell.mark = hasArrow ? element.appendChild(this.#create('span', 'twisty')) : undefined;
  }

  #showEditor(cell: Cell, editor: HTMLElement | undefined): void {
    if (cell.editor?.parentNode === cell.element) cell.editor.remove();
    cell.editor = editor && cell.element.appendChild(editor);
    cell.element.toggleAttribute('data-editing', !!editor);
  }

  #prepareDrawing(cell: Cell, renderer: Renderer | undefined): void {
    cell.drawn?.box.remove();
    cell.drawn?.slot.remove();
    cell.drawn = renderer && { ...this.#createSlotted(`cell ${cell.track.id}`), renderer };
    if (cell.drawn) cell.element.append(cell.drawn.slot);
  }
}
