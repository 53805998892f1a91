import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { functionType, type ItemFunction } from '../../collection/item-reader.js';
import { ariaCount } from '../../collection/items.js';
import { isTree } from '../../collection/tree-items.js';
import { flagOnByDefault, zeroOrMore } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { quote, warn } from '../../core/warn.js';
import type { FlickableDirection } from '../../scroll/settings.js';
import type { ReadOptions } from '../list-view/collection-view.js';
import { renderNotice } from '../list-view/notice.js';
import { BranchingView } from '../tree-view/branching-view.js';
import type { CellEditDetail } from './cell-editing.js';
import { ColumnMenu } from './column-menu.js';
import { columnStateType, type ColumnState } from './columns.js';
import { copyRows } from './copy-rows.js';
import { scrollbarCode } from './on-demand.js';
import { TableKind } from './table-kind.js';
import { tableText } from './table-text.js';
import { styles } from './table-view.styles.js';

export type { CellEditDetail, ColumnState };

/** What `toCSV()` writes. */
export interface CsvOptions extends ReadOptions {
  /** What stands between the cells, if not a comma. */
  readonly separator?: ',' | ';' | '\t';
}

/**
 * Rows and columns of any number, of which only those near the view are rendered. Give it a height,
 * and a `<u-table-column>` for each column.
 *
 * @slot empty - In place of the rows when there are none.
 * @slot rows - Holds the rows that it draws itself.
 * @csspart header - The row of titles.
 * @csspart title - Each column's title.
 * @csspart column-menu - The button that shows and hides columns.
 * @csspart footer - The footer row, when there is one.
 * @csspart content - The box around all that scrolls.
 * @csspart rows - The box around the rendered rows.
 * @csspart empty - The box around the `empty` slot.
 * @csspart failure - The message, when rows could not be loaded.
 * @csspart retry - The button in that message.
 * @csspart scrollbar - Each scrollbar. One exists only once it is needed.
 * @csspart trough - The length that a thumb slides along.
 * @csspart thumb - The handle of a scrollbar.
 * @csspart stepper - Each arrow of a scrollbar.
 * @fires {CustomEvent<{ sort: SortOrder[] }>} u-sort-changed - The user changed `sort`.
 * @fires {CustomEvent<{ columnState: ColumnState[] }>} u-column-state-changed - The user resized, moved, hid or showed a column.
 * @fires {CustomEvent<{ index: number, item: unknown, expanded: boolean }>} u-details-toggled - A row's details were shown or hidden.
 * @fires {CustomEvent<CellEditDetail>} u-cell-edit - The user finished changing a cell. Unless this is cancelled, the value is written to the item.
 */
export class TableView extends BranchingView {
  static override styles: CSSResultGroup = [BranchingView.styles, styles];

  /** Draws a row's details: `(item, index)` gives a Lit template, a node, or a string that shows as text. */
  @property(functionType) detailsDelegate: ItemFunction | undefined = undefined;

  /** In a table narrower than this many pixels, each row's cells stand under each other. With 0, they never do. */
  @property(zeroOrMore) stackBelow = 480;

  /** Whether there is a button for the user to hide and show columns. */
  @property(flagOnByDefault) columnMenu = true;

  protected readonly kind: TableKind = new TableKind(this.parts, this.branches);

  readonly #menu = new ColumnMenu(this.parts, this.kind.columns, () =>
    this.kind.header.reportColumns(),
  );

  /** The order, width and visibility of the columns, as plain data to store. An empty array resets them. */
  @property(columnStateType)
  get columnState(): readonly ColumnState[] {
    this.parts.flush();
    return this.kind.columns.state;
  }

  set columnState(state: readonly ColumnState[] | undefined) {
    this.kind.columns.state = state ?? [];
    this.requestUpdate();
  }

  /** Whether each row's cells stand under each other now. */
  get stacked(): boolean {
    this.parts.flush();
    return this.kind.layout.isStacked;
  }

  /** Shows or hides a row's details. */
  showDetails(index: number, shows: boolean = true): void {
    this.parts.flush();
    this.kind.showDetails(index, shows);
  }

  /** Opens a cell of an editable column, as Enter does. */
  editCell(index: number, field: string): void {
    this.parts.flush();
    const { layout, cursor, editing } = this.kind;
    const track = layout.tracks.find(({ column }) => column?.element.field === field);
    if (track?.column?.element.editable && !editing) {
      void this.updateComplete.then(() => this.kind.editing && this.editCell(index, field));
      return;
    }
    if (!track?.column || !editing?.canEdit(index, track.column)) {
      warn(
        this,
        `${quote(field)} of row ${index} cannot be edited. Use a loaded row, and an editable column that shows.`,
      );
      return;
    }
    this.parts.data.current.set(index);
    cursor.go('rows', track);
    editing.begin(index, track.column);
  }

  /** Copies the selected rows, or else the current one. Resolves with whether the clipboard took them. */
  copy(): Promise<boolean> {
    this.parts.flush();
    return copyRows(this.parts, this.kind.columns.shown);
  }

  /** The titles and the rows as the user has arranged them, in a form that a spreadsheet never runs as formulas. */
  async toCSV(options: CsvOptions = {}): Promise<string> {
    const items = await this.readItems(options);
    return `${await tableText(items, this.kind.columns.shown, options.separator ?? ',', true)}\r\n`;
  }

  protected override get usualDirection(): FlickableDirection {
    return 'auto-flick-direction';
  }

  protected override get dragsWithMouse(): boolean {
    return false;
  }

  protected override get hasScrollbarCode(): boolean {
    return !!scrollbarCode.for(this);
  }

  protected override get needsTabStop(): boolean {
    return false;
  }

  protected override renderContent(): TemplateResult {
    const { data, requests } = this.parts;
    const { layout, header, detailsRenderer } = this.kind;
    const { items, selection } = data;
    const { hasFooter } = layout;
    const otherRows = hasFooter ? 2 : 1;
    const hasGrid = layout.tracks.length > 0;
    const role = isTree(items) ? 'treegrid' : 'grid';
    return html`
      <div
        part="content"
        ?data-stacked=${layout.isStacked}
        ?data-unfitted=${layout.viewWidth === 0}
      >
        ${this.#menu.render()}
        <div
          class="collection"
          role=${hasGrid ? role : 'group'}
          aria-rowcount=${ifDefined(hasGrid ? ariaCount(items, otherRows) : undefined)}
          aria-colcount=${ifDefined(hasGrid ? layout.tracks.length + Number(!!detailsRenderer) : undefined)}
          aria-multiselectable=${ifDefined(hasGrid && selection.mode !== 'none' ? selection.mode === 'multiple' : undefined)}
          aria-disabled=${ifDefined(this.disabled || undefined)}
          aria-busy=${ifDefined(requests.isLoading || undefined)}
        >
          <div class="header">${header.renderTitles()}</div>
          <div class="lines">
            <div
              class="window"
              part="rows"
              role=${ifDefined(hasGrid ? 'rowgroup' : undefined)}
              tabindex="-1"
            >
              <slot name="rows"></slot>
            </div>
          </div>
          <div class="footer">
            ${hasFooter ? header.renderTotals(items.count + otherRows) : nothing}
          </div>
        </div>
        ${renderNotice(this.parts, html`<div class="parked"></div>`)}
        <div aria-live="polite"></div>
      </div>
    `;
  }

  protected override updated(): void {
    super.updated();
    const { width, viewWidth, isStacked } = this.kind.layout;
    const style = this.renderRoot.querySelector<HTMLElement>('[part=content]')?.style;
    style?.setProperty('--_table-width', `${isStacked ? 0 : width}px`);
    style?.setProperty('--_view-width', `${viewWidth}px`);
    this.#menu.open();
  }
}
