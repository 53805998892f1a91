import { isControl } from '../../collection/row-link.js';
import { elementsWithin } from '../../dom/event-path.js';
import type { ItemState } from './item-state.js';
import type { ListItem } from './listitem.js';
import type { RowActions } from './row-actions.js';

/** What the parts of a row work on. */
export interface RowParts {
  readonly row: ListItem;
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
