import type { ReactiveElement } from '@lit/reactive-element';
import type { ListData } from '../../collection/list-data.js';
import type { LineLayout } from '../../virtual/line-layout.js';
import type { Line } from '../../virtual/line.js';

/** The properties of a list view that say how its rows behave. */
interface ListHost extends ReactiveElement {
  readonly disabled: boolean;
  readonly selectMode: boolean;
  readonly dragMode: boolean;
  readonly selectByMouse: boolean;
  readonly orientation: 'vertical' | 'horizontal';
  readonly expansionMode: 'single' | 'multiple' | 'fill';
}

/** What every helper of a list view works on. Each names any further `Properties` that it needs. */
export interface ListContext<Properties = unknown> {
  readonly host: ListHost & Properties;
  readonly data: ListData;
  readonly layout: LineLayout;
  /** Shows a change of `data` at once. */
  readonly commit: () => void;
}

/** The element of a row that has its role and takes the focus: its list item, if it has one. */
export function rowElement({ box }: Line): HTMLElement {
  const item = box.localName === 'u-listitem' ? null : box.querySelector<HTMLElement>('u-listitem');
  return item && !box.contains(item.closest('u-list-view')) ? item : box;
}
