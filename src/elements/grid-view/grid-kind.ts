import { pixelsOf } from '../../dom/along-axis.js';
import { isRightToLeft } from '../../dom/flat-tree.js';
import type { AttributeValues } from '../../dom/lend-attributes.js';
import type { Anchor } from '../../virtual/anchor.js';
import type { Line } from '../../virtual/line.js';
import type { Tiling } from '../../virtual/tile-sizes.js';
import {
  listItemAttributes,
  type CollectionKind,
  type ListContext,
} from '../list-view/list-context.js';
import { RowReordering, type ReorderOwner } from '../list-view/row-reordering.js';
import { holder } from './grid-view.styles.js';
import { TileDrag } from './tile-drag.js';

interface GridProperties {
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly fillWidth: boolean;
}

type GridOwner = ReorderOwner & ListContext<GridProperties>;

const blocking = { capture: true, passive: false };

/** What only a grid has: lines of several items, which follow the width. */
export class GridKind implements CollectionKind {
  readonly holder = holder;
  readonly takesChildren = true;
  readonly hasColumns = true;

  readonly #grid: GridOwner;
  readonly #sizes: Tiling;
  readonly #reordering: RowReordering;
  #tileWidth = 0;
  /** The tile that the last reflow kept still. The next keeps it too, so that the place does not drift. */
  #keptIndex = -1;

  constructor(grid: GridOwner) {
    this.#grid = grid;
    this.#sizes = grid.layout.sizes as Tiling;
    this.#reordering = new RowReordering(grid, {
      gripOf: (press, tile): 'handle' | 'body' | undefined => this.#gripOf(press, tile),
      start: (press, owner): TileDrag =>
        new TileDrag(
          press,
          owner,
          this.#sizes,
          grid.layout.frame.box('lines'),
          () => this.#tileWidth,
        ),
    });
    // The browser's own drag of a picture or a link would cancel the pointer.
    grid.host.addEventListener('dragstart', (event) => {
      if (grid.host.dragMode) event.preventDefault();
    });
  }

  prepare(): void {
    const { host } = this.#grid;
    // A hidden grid is not fitted, but must not take its lines to be tiny.
    if (this.#tileWidth === 0) this.#sizes.lineSize = host.cellHeight;
    this.#reordering.finishDrop();
    // Such a listener delays the start of every scroll.
    if (host.dragMode) host.addEventListener('touchstart', this.#holdStill, blocking);
    else host.removeEventListener('touchstart', this.#holdStill, blocking);
  }

  attributesOf(tile: Line, isTabStop: boolean): AttributeValues {
    return listItemAttributes(this.#grid, tile, isTabStop);
  }

  moveByKey(from: number, to: number): boolean {
    return this.#reordering.moveByKey(from, to);
  }

  fitAcross(): Anchor | undefined {
    const { host, layout } = this.#grid;
    const { cellWidth, cellHeight, fillWidth } = host;
    const sizes = this.#sizes;
    const room = pixelsOf(getComputedStyle(layout.frame.box('lines')), 'width');
    // Zoom leaves a width a fraction short of what it was given.
    const perLine = Math.max(1, Math.floor((room + 0.1) / cellWidth));
    const tileWidth = fillWidth ? room / perLine : Math.min(cellWidth, room);
    const reflows = perLine !== sizes.perLine || cellHeight !== sizes.lineSize;
    if (!reflows && tileWidth === this.#tileWidth) return undefined;

    const anchor = reflows ? this.#anchorForReflow() : undefined;
    [sizes.perLine, sizes.lineSize, this.#tileWidth] = [perLine, cellHeight, tileWidth];
    this.#styleTiles();
    return anchor;
  }

  /** A grid that takes its height from its tiles is not fitted until they have one. */
  onRender(): void {
    if (this.#tileWidth === 0) this.#styleTiles();
  }

  onView(): void {
    this.#reordering.draw();
  }

  disconnect(): void {
    this.#reordering.cancel();
  }

  /** The handle is a pseudo-element, whose `touch-action` Chromium ignores. */
  readonly #holdStill = (event: Event): void => {
    if (this.#grid.data.dragged.first >= 0) event.preventDefault();
  };

  #styleTiles(): void {
    const { perLine, lineSize } = this.#sizes;
    const { style } = this.#grid.layout.frame.box('window');
    style.setProperty('--_tile-columns', `${perLine}`);
    style.setProperty('--_tile-width', this.#tileWidth > 0 ? `${this.#tileWidth}px` : 'auto');
    style.setProperty('--_tile-height', `${lineSize}px`);
  }

  /** Keeps the current tile still if it is in view, or else one of the first line. */
  #anchorForReflow(): Anchor | undefined {
    const { data, layout } = this.#grid;
    const [sizes, { start, size }] = [this.#sizes, layout.view];
    if (start <= 0) return undefined;
    const distanceOf = (index: number): number => sizes.offsetOf(index) - start;
    const isInView = (index: number): boolean =>
      data.items.has(index) && distanceOf(index) > -sizes.lineSize && distanceOf(index) < size;
    const index = [data.current.first, this.#keptIndex].find(isInView) ?? sizes.indexAt(start);
    const share = distanceOf(index) / (distanceOf(index) < 0 ? sizes.lineSize : 1);
    this.#keptIndex = index;
    return { index, distance: (lineSize) => (share < 0 ? share * lineSize : share) };
  }

  /** A finger that is not on the handle must still be able to scroll. */
  #gripOf({ pointerType, x, y }: PointerEvent, { box }: Line): 'handle' | 'body' | undefined {
    if (!this.#grid.host.dragMode) return undefined;
    if (pointerType === 'mouse') return 'body';
    const { top, left, right } = box.getBoundingClientRect();
    const fromEnd = isRightToLeft(box) ? x - left : right - x;
    const handleSize = pixelsOf(getComputedStyle(box, '::after'), 'width');
    return Math.max(fromEnd, y - top) <= handleSize ? 'handle' : undefined;
  }
}
