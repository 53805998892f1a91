import type { CSSResultGroup, TemplateResult } from 'lit';
import { functionType, type ItemFunction } from '../../collection/item-reader.js';
import { flag, numberWhere } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import type { Sizes } from '../../virtual/line-sizes.js';
import { TileSizes } from '../../virtual/tile-sizes.js';
import { CollectionView } from '../list-view/collection-view.js';
import { GridKind } from './grid-kind.js';
import { styles } from './grid-view.styles.js';

/** Smaller tiles would have the view draw tens of thousands. */
const cellSize = numberWhere('a number of pixels from 8 up', (size) => size >= 8);

/**
 * Tiles that fill each line and reflow with the width, of which only those near the view are rendered.
 * Give it a height.
 *
 * @slot - A `<template>` for the tiles, or the tiles themselves.
 * @slot header - Before the tiles. It scrolls with them.
 * @slot footer - After the tiles.
 * @slot empty - In place of the rows when there are none.
 * @slot rows - Holds the rows that it draws itself.
 * @csspart content - The box around all that scrolls.
 * @csspart rows - The box around the rendered rows.
 * @csspart empty - The box around the `empty` slot.
 * @csspart failure - The message, when rows could not be loaded.
 * @csspart retry - The button in that message.
 * @csspart scrollbar - Each scrollbar. One exists only once it is needed.
 * @csspart trough - The length that a thumb slides along.
 * @csspart thumb - The handle of a scrollbar.
 * @csspart stepper - Each arrow of a scrollbar.
 * @fires {CustomEvent<{ start: number, end: number }>} u-range-changed - With no delegate or template: render the tiles from `start` up to, but not including, `end`.
 * @fires {CustomEvent<{ from: number, to: number, item: unknown }>} u-reorder - The user moved a tile. Unless this is cancelled, a grid that draws an array takes a reordered copy as its `model`.
 */
export class GridView extends CollectionView {
  static override styles: CSSResultGroup = [CollectionView.styles, styles];

  /** Draws a tile: `(item, index)` gives a Lit template, a node, or a string that shows as text. */
  @property(functionType) delegate: ItemFunction | undefined = undefined;

  /** The width of each tile, in pixels. */
  @property(cellSize) cellWidth = 100;

  /** The height of each tile, in pixels. */
  @property(cellSize) cellHeight = 100;

  /** Widens the tiles to share any room that is left at the end of a line. */
  @property(flag) fillWidth = false;

  /** Lets the user reorder the tiles, and shows a handle on each. */
  @property(flag) dragMode = false;

  protected readonly kind: GridKind = new GridKind(this.parts);

  /** How many tiles there are in a line. */
  get columns(): number {
    this.parts.flush();
    return this.parts.layout.sizes.perLine;
  }

  protected override get dragsWithMouse(): boolean {
    return super.dragsWithMouse && !this.dragMode;
  }

  protected override createSizes(): Sizes {
    return new TileSizes();
  }

  protected override renderContent(): TemplateResult {
    return this.renderRows(this.parts.data.selection.mode === 'none' ? 'list' : 'listbox');
  }
}
