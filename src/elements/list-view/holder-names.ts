import type { HolderNames } from '../../virtual/box-holder.js';

/** The holders of what a collection draws itself, by the names that its template and styles use. */
export const holderNames: Record<'window' | 'pinned', HolderNames> = {
  window: { slot: 'rows', boxSlot: 'row', className: 'window' },
  pinned: { slot: 'heading', boxSlot: 'pinned', className: 'pinned' },
};
