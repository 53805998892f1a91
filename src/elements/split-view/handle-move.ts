import { resize, type PaneState, type PlacedPane } from './pane-set.js';
import { sum, moveHandle, sidesOf } from './pane-sizes.js';

/** One movement of a handle, by pointer or key, measured from where it began. */
export class HandleMove {
  /** The pane that would collapse if the handle were released now. */
  collapsing?: PaneState;

  readonly #panes: readonly PlacedPane[];
  readonly #handle: number;
  readonly #before: PaneState[];

  constructor(panes: readonly PlacedPane[], handle: number) {
    this.#panes = panes;
    this.#handle = handle;
    this.#before = panes.map(({ state }) => ({ size: undefined, ...state }));
  }

  moveBy(distance: number): void {
    const panes = this.#panes;
    const sizes = moveHandle(
      panes,
      panes.map(({ size }) => size),
      this.#handle,
      distance,
    );
    this.undo();
    if (sizes.some((size, index) => size !== panes[index]?.size)) {
      panes.forEach(({ state }, index) => {
        // A pane that is dragged to nothing may yet come back, so it stays open until the release.
        if (state.collapsed) resize(state, sizes[index] ?? 0);
        else state.size = sizes[index];
      });
    }

    // A pane stops at its minimum, so what counts is where the pointer would have taken it.
    const { grows, shrinks } = sidesOf(this.#handle, distance);
    const [grower, shrinker, length] = [panes[grows], panes[shrinks], Math.abs(distance)];
    if (grower?.collapsed && length < grower.collapseBelow) this.collapsing = grower.state;
    else if (shrinker && !shrinker.collapsed && shrinker.size - length < shrinker.collapseBelow) {
      this.collapsing = shrinker.state;
    }
  }

  /** Ends a drag. A pane that collapses will come back at the size that it had before the drag. */
  release(): void {
    const { collapsing } = this;
    if (collapsing) {
      const reopened = this.#panes.filter(({ collapsed, state }) => collapsed && !state.collapsed);
      this.undo();
      for (const { state } of reopened) state.collapsed = false;
      collapsing.collapsed = true;
    }
    this.collapseEmptied();
  }

  /** Collapses the panes that have been left with no size. */
  collapseEmptied(): void {
    this.#panes.forEach(({ state }, index) => {
      if (state.size === undefined || state.size >= 0.5) return;
      Object.assign(state, this.#before[index], { collapsed: true });
    });
  }

  undo(): void {
    this.collapsing = undefined;
    this.#panes.forEach(({ state }, index) => Object.assign(state, this.#before[index]));
  }
}

/** A handle that is being dragged. It stays under the pointer while panes come and go. */
export class HandleDrag {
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

  /** Carries the drag over to the current panes. Says whether its handle still exists. */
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
