import { html, nothing, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { repeat } from 'lit/directives/repeat.js';
import { announce } from '../../a11y/live-region.js';
import { IndexSet } from '../../collection/index-set.js';
import { knownCount } from '../../collection/items.js';
import type { SortOrder } from '../../collection/sort-order.js';
import { emit } from '../../core/emit.js';
import { inlineArrows } from '../../dom/keys.js';
import { addWords } from '../../i18n/words.js';
import type { CellCursor } from './cell-cursor.js';
import { narrowest, type Column, type Columns, type ColumnState } from './columns.js';
import { HeaderDrag } from './header-drag.js';
import type { ShownTrack, TableLayout } from './table-layout.js';
import type { TableParts } from './table-parts.js';
import { classesOf, type Track } from './tracks.js';

addWords({ selectAllRows: 'Select all', selectRow: 'Select', rowDetails: 'Details' });

/** In pixels, for each press of a key. */
const resizeStep = 16;

/** Each choice of a column goes from ascending to descending, and then to no sort. */
function sortAfter(sort: readonly SortOrder[], field: string, adds: boolean): SortOrder[] {
  const direction = sort.find((order) => order.field === field)?.direction;
  const next: SortOrder[] =
    direction === 'descending'
      ? []
      : [{ field, direction: direction ? 'descending' : 'ascending' }];
  if (!adds) return next;
  return direction
    ? sort.flatMap((order) => (order.field === field ? next : order))
    : [...sort, ...next];
}

/** The property takes text, which a page's policy may forbid in the attribute. Its type is the getter's. */
const inlineStyle = (cssText: string): CSSStyleDeclaration =>
  cssText as unknown as CSSStyleDeclaration;

/** The row of titles, and the row of totals. */
export class TableHeader {
  readonly #table: TableParts;
  readonly #columns: Columns;
  readonly #layout: TableLayout;
  readonly #cursor: CellCursor;
  readonly #drag: HeaderDrag;

  constructor(table: TableParts, columns: Columns, layout: TableLayout, cursor: CellCursor) {
    this.#table = table;
    this.#columns = columns;
    this.#layout = layout;
    this.#cursor = cursor;
    this.#drag = new HeaderDrag(table, columns, layout, () => this.reportColumns());
  }

  renderTitles(): TemplateResult | typeof nothing {
    const { shown } = this.#layout;
    if (shown.length === 0) return nothing;
    const titles = repeat(
      shown,
      ({ track }) => track.id,
      (each) => this.#renderTitle(each),
    );
    return html`<div part="header" role="row" aria-rowindex="1">${titles}</div>`;
  }

  renderTotals(rowIndex: number): TemplateResult {
    const renderTotal = ({ track, style }: ShownTrack): TemplateResult => html`
      <div
        role="gridcell"
        class=${classesOf(track, this.#layout.isStacked)}
        .style=${inlineStyle(style)}
        aria-colindex=${track.index + 1}
        data-label=${track.column?.element.footerText ? track.column.title : nothing}
        tabindex=${this.#tabIndexOf('footer', track)}
        @focus=${(): void => this.#cursor.place('footer', track)}
      >
        ${track.column?.element.footerText}
      </div>
    `;
    const totals = repeat(this.#layout.shown, ({ track }) => track.id, renderTotal);
    return html`<div part="footer" role="row" aria-rowindex=${rowIndex}>${totals}</div>`;
  }

  /** For a key on a title. */
  onKey(event: KeyboardEvent, track: Track): boolean {
    const { key, shiftKey, ctrlKey, altKey } = event;
    if (key === 'Enter' || key === ' ') {
      this.#choose(track, shiftKey);
      return true;
    }
    const [back, forward] = inlineArrows(this.#table.host);
    const step = Number(key === forward) - Number(key === back);
    if (!track.column || step === 0 || !(shiftKey || ctrlKey || altKey)) return false;
    if (shiftKey) this.#resize(track.column, track.width + step * resizeStep);
    else this.#move(track.column, this.#layout.tracks[track.index + step]?.column);
    this.#table.commit();
    this.#cursor.go('header');
    return true;
  }

  reportColumns(): void {
    emit(this.#table.host, 'u-column-state-changed', { columnState: this.#columns.state });
  }

  #tabIndexOf(zone: string, track: Track): number {
    const cursor = this.#cursor;
    return !this.#table.host.disabled && cursor.zone === zone && cursor.track === track ? 0 : -1;
  }

  #renderTitle({ track, style }: ShownTrack): TemplateResult {
    const { host } = this.#table;
    const { field, sortable } = track.column?.element ?? {};
    const rank = host.sort.findIndex((order) => order.field === field);
    const direction = host.sort[rank]?.direction;
    return html`
      <div
        part="title"
        role="columnheader"
        class=${classesOf(track, this.#layout.isStacked)}
        .style=${inlineStyle(style)}
        aria-colindex=${track.index + 1}
        aria-sort=${ifDefined(direction ?? (sortable ? 'none' : undefined))}
        ?data-moved=${track.id === this.#drag.movedId}
        tabindex=${this.#tabIndexOf('header', track)}
        @focus=${(): void => this.#cursor.place('header', track)}
        @click=${({ shiftKey }: MouseEvent): void => this.#choose(track, shiftKey)}
      >
        ${track.column ? html`<span class="words">${track.column.title}</span>` : this.#renderControl(track)}
        ${direction ? html`<span class="order" aria-hidden="true">${host.sort.length > 1 ? rank + 1 : nothing}</span>` : nothing}
        ${track.column ? html`<span class="resizer" @click=${(event: Event): void => event.stopPropagation()}></span>` : nothing}
      </div>
    `;
  }

  #renderControl({ control }: Track): TemplateResult {
    const { data, words } = this.#table;
    if (control === 'details' || data.selection.mode !== 'multiple')
      return html`<span class="unseen"
        >${words.get(control === 'details' ? 'rowDetails' : 'selectRow')}</span
      >`;
    const { shownSize } = data.selection.store;
    const count = knownCount(data.items);
    const checked = shownSize === 0 ? 'false' : shownSize >= count ? 'true' : 'mixed';
    return html`
      <span class="check" role="checkbox" aria-checked=${checked} data-checked=${checked}>
        <span class="unseen">${words.get('selectAllRows')}</span>
      </span>
    `;
  }

  #choose({ column, control }: Track, adds: boolean): void {
    const { host, data, commit } = this.#table;
    if (host.disabled) return;
    if (control === 'select' && data.selection.mode === 'multiple') this.#toggleAll();
    if (column?.element.sortable && column.element.field) {
      host.sort = sortAfter(host.sort, column.element.field, adds);
      emit(host, 'u-sort-changed', { sort: host.sort });
    }
    commit();
  }

  /** Disabled rows may keep it from ever being all, so it clears once there is nothing left to add. */
  #toggleAll(): void {
    const { selection, items } = this.#table.data;
    const before = selection.size;
    selection.selectAll();
    if (selection.size !== before) return;
    if (selection.store.keys.all) selection.store.clear();
    else selection.store.remove(IndexSet.upTo(items.count));
  }

  #resize(column: Column, width: number): void {
    this.#columns.change(column, { width: Math.max(narrowest, width) });
    announce(this.#table.host, `${this.#columns.widthOf(column)}`);
    this.reportColumns();
  }

  #move(column: Column, other: Column | undefined): void {
    if (!other || !this.#columns.move(column, other)) return;
    const { shown } = this.#columns;
    announce(this.#table.host, `${shown.indexOf(column) + 1} / ${shown.length}`);
    this.reportColumns();
  }
}

declare module '../../i18n/words.js' {
  interface Words {
    selectAllRows: string;
    selectRow: string;
    rowDetails: string;
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-sort-changed': CustomEvent<{ sort: readonly SortOrder[] }>;
    'u-column-state-changed': CustomEvent<{ columnState: ColumnState[] }>;
  }
}
