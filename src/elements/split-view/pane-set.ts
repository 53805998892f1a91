import { units } from '../../dom/units.js';
import { takesRoom } from '../../layout/takes-room.js';
import { readLimits, type PaneLimits } from './pane-limits.js';
import { layOut, type Pane } from './pane-sizes.js';

/** What a split view remembers of a child. */
export interface PaneState {
  readonly element: Element;
  /** Names its slot. A slot that changed with the index would reset what scrolls in the pane. */
  readonly id: number;
  /** From a drag or a script. It outlives a collapse, and a want of room. */
  size?: number;
  collapsed: boolean;
}

export interface PlacedPane extends Pane, PaneLimits {
  readonly state: PaneState;
  readonly size: number;
}

/** A split view's panes, and the sizes that have been chosen for them. */
export class PaneSet {
  readonly #view: Element;
  readonly #states = new WeakMap<Element, PaneState>();
  #nextId = 0;
  /** Sizes may be assigned before their panes have been parsed. */
  #awaited: (number | undefined)[] = [];

  constructor(view: Element) {
    this.#view = view;
  }

  get states(): PaneState[] {
    const states = [...this.#view.children]
      .filter((child) => takesRoom(child) && !child.hasAttribute('hidden'))
      .map((child) => this.#stateOf(child));
    states.forEach((state, index) => {
      const size = this.#awaited[index];
      this.#awaited[index] = undefined;
      if (size !== undefined) resize(state, size);
    });
    return states;
  }

  /** With no sizes, the panes go back to what their attributes ask for. */
  assign(sizes: readonly number[]): void {
    this.#awaited = [];
    if (sizes.length === 0) {
      for (const state of this.states) Object.assign(state, { size: undefined, collapsed: false });
    }
    this.#awaited = [...sizes];
  }

  /** @param room The view's length, handles and all. */
  place(room: number): PlacedPane[] {
    const [view, { states }] = [this.#view, this];
    const total = Math.max(0, room - units.dp(1, view) * (states.length - 1));
    const gridUnit = units.gu(1, view);
    const limits = states.map((state) => ({
      state,
      ...readLimits(view, state.element, gridUnit, total),
    }));
    const last = states.at(-1);
    if (last && states.every(({ collapsed }) => collapsed)) last.collapsed = false;

    const open = limits.filter(({ state }) => !state.collapsed);
    const fillers = [
      open.filter(({ fill }) => fill),
      open.filter(({ preferred }) => preferred === undefined),
      open.slice(-1),
    ].find((candidates) => candidates.length > 0);
    const filling = new Set(fillers);
    const panes = limits.map((pane) => ({
      ...pane,
      wanted: pane.state.size ?? pane.preferred,
      fills: filling.has(pane),
      collapsed: pane.state.collapsed,
    }));
    const sizes = layOut(panes, total);
    return panes.map((pane, index) => ({ ...pane, size: sizes[index] ?? 0 }));
  }

  #stateOf(element: Element): PaneState {
    const state = this.#states.get(element) ?? { element, id: this.#nextId++, collapsed: false };
    this.#states.set(element, state);
    return state;
  }
}

/** A size of 0 collapses a pane, which keeps its former size to come back to. */
export function resize(state: PaneState, size: number): void {
  state.collapsed = size < 0.5;
  if (!state.collapsed) state.size = size;
}
