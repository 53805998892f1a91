import { resize, type PaneState, type PlacedPane } from './pane-set.js';
import { moveHandle, sidesOf } from './pane-sizes.js';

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
