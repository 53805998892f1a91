import { isControl, type SwipeSide } from '../../collection/row-link.js';
import type { SuruElement } from '../../core/suru-element.js';
import { elementsWithin } from '../../dom/event-path.js';
import type { ItemState } from './item-state.js';
import type { RowActions } from './row-actions.js';

/** What most of a list item's helpers need of it. One that needs more extends this. */
export interface RowHost extends SuruElement {
  readonly disabled: boolean;
  readonly selectMode: boolean;
  swiped: SwipeSide;
  /** The inner button or link. */
  readonly control: HTMLElement | null;
}

/** What a list item hands to each of its helpers. */
export interface RowParts<Host extends RowHost = RowHost> {
  readonly row: Host;
  readonly state: ItemState;
  readonly actions: RowActions;
}

/** `control` is one of the user's, in the content. `aside` is the expansion or the menu. */
export type Region = 'body' | 'control' | 'panel' | 'handle' | 'aside';

/** The part of a row that an event comes from. */
export function regionOf(event: Event, row: Element): Region {
  let region: Region = 'body';
  for (const element of elementsWithin(event, row)) {
    if (element.getRootNode() !== row.shadowRoot) {
      if (isControl(element)) region = 'control';
    } else if (element.matches('.panel')) return 'panel';
    else if (element.matches('.handle')) return 'handle';
    else if (element.matches('.expansion, u-menu')) return 'aside';
  }
  return region;
}
