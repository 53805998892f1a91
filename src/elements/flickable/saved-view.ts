import type { PlaceKeeper } from '../../saving/place-keeper.js';
import { StateSaver, type Restorer, type SavingHost } from '../../saving/state-saver.js';
import { numbersIn } from '../../saving/stored-values.js';
import type { ScrollPhysicsController } from '../../scroll/scroll-physics-controller.js';
import { clamp } from '../../util/range.js';

interface Scroller extends SavingHost {
  contentX: number;
  contentY: number;
  /** A table's. */
  columnState?: unknown;
  /** A collection's. */
  readonly sort?: readonly unknown[];
  readonly filterText?: string;
}

export interface ViewOptions {
  readonly physics: ScrollPhysicsController;
  /** Measures afresh, which `physics` does not. */
  readonly extentOf: (name: 'x' | 'y') => { min: number; max: number; view: number };
  readonly place: PlaceKeeper | undefined;
  /** This code may come late, and must not then take the user from where they have gone. */
  readonly hasMoved: boolean;
}

function placeInPixels(scroller: Scroller, { physics, extentOf }: ViewOptions): PlaceKeeper {
  return {
    read: () => [physics.lastKnown('x').position, physics.lastKnown('y').position],
    restore([x, y]): boolean {
      if (x === undefined || y === undefined) return true;
      const [across, down] = [extentOf('x'), extentOf('y')];
      if (down.view === 0) return false;
      scroller.contentX = clamp(x, across.min, across.max);
      scroller.contentY = clamp(y, down.min, down.max);
      return y <= down.max + 1 && x <= across.max + 1 && x >= across.min - 1;
    },
  };
}

/** A place among rows means nothing in another order, or with another filter. This is empty with neither. */
function arrangementOf({ sort = [], filterText = '' }: Scroller): string {
  return sort.length > 0 || filterText ? JSON.stringify([sort, filterText]) : '';
}

/** Keeps a scroller's place, and a table's columns, under its `saveState`. */
export function saveView(scroller: Scroller, options: ViewOptions): void {
  const place = options.place ?? placeInPixels(scroller, options);
  const columns: Restorer = (stored) => {
    const hasColumns = !!scroller.querySelector(':scope > u-table-column');
    if (hasColumns) scroller.columnState = stored;
    return hasColumns;
  };
  let { hasMoved } = options;
  const position: Restorer = (stored) => {
    const { arrangement = '', place: numbers = stored } = Object(stored) as Record<string, unknown>;
    return (
      hasMoved || (arrangement === arrangementOf(scroller) && place.restore(numbersIn(numbers)))
    );
  };
  const readPosition = (): unknown => {
    const arrangement = arrangementOf(scroller);
    return arrangement ? { arrangement, place: place.read() } : place.read();
  };
  const saver = new StateSaver(scroller, { columns, position });

  scroller.addEventListener('u-view-changed', () => {
    saver.restore();
    // A hidden scroller has no position.
    if (options.physics.lastKnown('y').extent.view > 0) saver.save('position', readPosition());
  });
  scroller.addEventListener('u-column-state-changed', () =>
    saver.save('columns', scroller.columnState),
  );
  saver.restore();
  // A later key has its own place.
  hasMoved = false;
}
