import type { CSSResultGroup, TemplateResult } from 'lit';
import type { DataAnswer, DataRequest, DataSource } from '../../collection/data-source.js';
import { functionType, readerType, type ItemFunction } from '../../collection/item-reader.js';
import type { ListModel } from '../../collection/items.js';
import type { RowDetail } from '../../collection/list-data.js';
import type { SelectionState } from '../../collection/selection-store.js';
import type { SortOrder } from '../../collection/sort-order.js';
import { flag, integerFrom, keyword } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import type { AxisName } from '../../util/point.js';
import type { PositionMode } from '../../virtual/anchor.js';
import { CollectionView, type ReadOptions, type RowRange } from './collection-view.js';
import { ListKind } from './list-kind.js';
import { styles } from './list-view.styles.js';

export type {
  DataAnswer,
  DataRequest,
  DataSource,
  ItemFunction,
  ListModel,
  PositionMode,
  ReadOptions,
  RowDetail,
  RowRange,
  SelectionState,
  SortOrder,
};

/**
 * A list of any length, that renders only the rows near its view. Give it a height.
 *
 * @slot - A `<template>` for the rows, or the rows themselves.
 * @slot header - Before the rows. It scrolls with them.
 * @slot footer - After the rows.
 * @slot empty - In place of the rows when there are none.
 * @slot section - A `<template>` for the headings of sections, with `{{section}}`.
 * @slot rows - Holds the rows and headings that the list draws itself.
 * @slot heading - Holds the heading that the list keeps at the start of the view.
 * @csspart content - The box around the header, the rows and the footer.
 * @csspart rows - The box around the rendered rows, which has the role.
 * @csspart empty - The box around the `empty` slot.
 * @csspart failure - The message, when rows could not be loaded.
 * @csspart retry - The button in that message.
 * @csspart scrollbar - The scrollbar. It exists only once it is needed.
 * @csspart trough - The length that the thumb slides along.
 * @csspart thumb - The handle of the scrollbar.
 * @csspart stepper - Each arrow of the scrollbar.
 * @fires {CustomEvent<{ start: number, end: number }>} u-range-changed - With no delegate or template: render the rows from `start` up to, but not including, `end`.
 * @fires {CustomEvent<{ index: number, item: unknown }>} u-expanded-changed - `expandedIndex` changed.
 * @fires {CustomEvent<{ from: number, to: number, item: unknown }>} u-reorder - The user moved a row. Unless this is cancelled, a list that draws an array takes a reordered copy as its `model`.
 */
export class ListView extends CollectionView {
  static override styles: CSSResultGroup = [CollectionView.styles, styles];

  /** Draws a row: `(item, index)` gives a Lit template, a node, or a string that shows as text. */
  @property(functionType) delegate: ItemFunction | undefined = undefined;

  /** An item's section: the name of a field, or `(item, index) => name`. A heading marks each change. */
  @property(readerType) sectionOf: string | ItemFunction = '';

  /** Draws a heading: `(name, index)` gives what a `delegate` may. */
  @property(functionType) sectionDelegate: ItemFunction | undefined = undefined;

  /** The way that the rows follow each other. */
  @property(keyword(['vertical', 'horizontal'])) orientation: 'vertical' | 'horizontal' =
    'vertical';

  /** Lets the user reorder the rows, and shows the handles of list items. */
  @property(flag) dragMode = false;

  /** What a list item's `expanded` does: closes the others, leaves them, or fills the view. */
  @property(keyword(['single', 'multiple', 'fill'], { exclusive: 'single' }))
  expansionMode: 'single' | 'multiple' | 'fill' = 'single';

  protected readonly kind: ListKind = new ListKind(this.parts);

  /** The row that fills the view, or -1. The list does not scroll until it is closed. */
  @property(integerFrom(-1))
  get expandedIndex(): number {
    this.parts.flush();
    return this.parts.data.filled.first;
  }

  set expandedIndex(index: number | undefined) {
    this.parts.data.filled.assign(index ?? -1);
    this.requestUpdate();
  }

  protected override get longAxis(): AxisName {
    return this.orientation === 'vertical' ? 'y' : 'x';
  }

  protected override renderContent(): TemplateResult {
    return this.renderRows(this.parts.data.selection.mode === 'none' ? 'list' : 'listbox');
  }
}
