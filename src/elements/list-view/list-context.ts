import { ariaCount } from '../../collection/items.js';
import type { SuruElement } from '../../core/suru-element.js';
import type { ListData } from '../../collection/list-data.js';
import type { Rows } from '../../collection/rows.js';
import type { StoreClass } from '../../collection/selection-model.js';
import type { AttributeValues } from '../../dom/lend-attributes.js';
import type { Anchor } from '../../virtual/anchor.js';
import type { HolderOptions } from '../../virtual/box-holder.js';
import type { LineLayout } from '../../virtual/line-layout.js';
import type { Line } from '../../virtual/line.js';
import type { Renderer } from '../../virtual/renderers.js';

/** The properties that say how rows behave. Only some collections have the optional ones. */
interface ListHost extends SuruElement {
  readonly disabled: boolean;
  readonly selectMode: boolean;
  readonly selectByMouse: boolean;
  readonly dragMode?: boolean;
  readonly orientation?: 'vertical' | 'horizontal';
  readonly expansionMode?: 'single' | 'multiple' | 'fill';
}

/** What a list, a grid, a tree and a table each do in their own way. */
export interface CollectionKind {
  readonly holder: HolderOptions;
  /** Whether the page's children may be the rows. */
  readonly takesChildren?: boolean;
  /** Whether its own renderer and styles show rows that are loading, current or selected. */
  readonly showsStates?: boolean;
  /** Whether items stand side by side, so that all four arrows move among them. */
  readonly hasColumns?: boolean;
  /** Where the rows come from, if not straight from the model or the data source. */
  readonly rows?: Rows;
  readonly storeClass?: StoreClass;

  /** What draws a row, given the page's delegate or template. It must be the same for the same. */
  rendererFor?(given: Renderer | undefined): Renderer | undefined;
  /** Reads the host's properties, as an update begins. Gives all else that the rows are drawn from. */
  read?(): unknown[];
  /** What to sort items by, if not their fields as they are. */
  sortValues?(): (item: unknown, field: string) => unknown;
  /** The text that a filter looks in, and what that depends on. */
  readonly searched?: { readonly textOf: (item: unknown) => string; readonly inputs: unknown[] };
  /** The model has been read. `newIndexOf` is for the rows that were rendered. */
  prepare?(newIndexOf: (index: number) => number, hasNewItems: boolean): void;

  /** The role and the ARIA state of a row. */
  attributesOf(row: Line, isTabStop: boolean): AttributeValues;
  focusTarget?(row: Line): HTMLElement | undefined;
  /** These say whether they have dealt with the event. They come before the shared handling. */
  onKey?(event: KeyboardEvent, row: Line | undefined): boolean;
  onClick?(event: MouseEvent, row: Line): boolean;
  moveByKey?(from: number, to: number): boolean;

  headingFor?(row: Line): HTMLElement | undefined;
  stickyInset?(index: number): number;
  stickyEndInset?(): number;
  /** How much of the view never shows rows. */
  coveredSize?(): number;
  fitAcross?(): Anchor | undefined;
  onRender?(): void;
  onView?(): void;
  disconnect?(): void;
}

/** What every helper of a collection works on. Each names any further `Properties` that it needs. */
export interface ListContext<Properties = unknown> {
  readonly host: ListHost & Properties;
  readonly data: ListData;
  readonly layout: LineLayout;
  readonly kind: () => CollectionKind;
  /** Shows a change of `data` at once. */
  readonly commit: () => void;
}

/** The element of a row that has its role and takes the focus: its list item, if it has one. */
export function rowElement({ box }: Line): HTMLElement {
  // A tree and a table draw their own rows around the page's content.
  const isOwnRow = box.localName === 'u-listitem' || (box.slot === 'row' && box.shadowRoot);
  const item = isOwnRow ? null : box.querySelector<HTMLElement>('u-listitem');
  return item && !box.contains(item.closest('u-list-view')) ? item : box;
}

/** The row that is grown to fill the view, if only in part, or -1. */
export function filledIndex({ lockedAnchor }: LineLayout): number {
  return lockedAnchor?.index ?? -1;
}

/** For a row of a list, or of a list box. */
export function listItemAttributes(
  { host, data }: ListContext,
  { index }: Line,
  isTabStop: boolean,
): AttributeValues {
  const { selection, items, current } = data;
  const selects = selection.mode !== 'none';
  return {
    role: selects ? 'option' : 'listitem',
    tabindex: !host.disabled && (isTabStop ? 0 : -1),
    'aria-posinset': index + 1,
    'aria-setsize': ariaCount(items),
    'aria-selected': selects && String(selection.has(index)),
    'aria-current': !selects && index === current.first && 'true',
  };
}
