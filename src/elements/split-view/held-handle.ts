import { HandleMove } from './handle-move.js';
import type { PaneState, PlacedPane } from './pane-set.js';
import { sum } from './pane-sizes.js';

/** A handle that is being dragged. It stays under the pointer while panes come and go. */
export class HeldHandle {
  /** The panes as they would be with no drag. */
  from: readonly PlacedPane[];
  move: HandleMove;

  /** The pane before the handle. */
  readonly #pane?: PaneState;
  readonly #thickness: number;
  #travel = 0;
  /** How far changes of the panes have taken the handle from where it was pressed. */
  #shift = 0;

  constructor(panes: readonly PlacedPane[], handle: number, thickness: number) {
    this.from = panes;
    this.move = new HandleMove(panes, handle);
    this.#pane = panes[handle]?.state;
    this.#thickness = thickness;
  }

  moveTo(travel: number): void {
    this.#travel = travel;
    this.move.moveBy(travel - this.#shift);
  }

  /** Goes on among the panes that there are now. Says whether the handle is still one of theirs. */
  follow(states: readonly PaneState[], place: () => PlacedPane[]): boolean {
    const before = this.from;
    if (states.length === before.length && states.every((state, at) => state === before[at]?.state))
      return true;
    this.move.undo();
    const panes = place();
    const handle = this.#indexAmong(panes);
    if (handle < 0 || handle === panes.length - 1) return false;
    this.#shift += this.#offsetAmong(panes) - this.#offsetAmong(before);
    this.from = panes;
    this.move = new HandleMove(panes, handle);
    this.moveTo(this.#travel);
    return true;
  }

  #indexAmong(panes: readonly PlacedPane[]): number {
    return panes.findIndex(({ state }) => state === this.#pane);
  }

  #offsetAmong(panes: readonly PlacedPane[]): number {
    const earlier = panes.slice(0, this.#indexAmong(panes) + 1);
    return sum(earlier.map(({ size }) => size + this.#thickness));
  }
}
