import { zeroOrMore, type PropertyType } from '../../core/property-types.js';
import { quote, warn } from '../../core/warn.js';
import { units } from '../../dom/units.js';
import { takesRoom } from '../../layout/takes-room.js';
import { inPixels, parseLength } from '../../util/length.js';
import { splitList } from '../../util/split-list.js';
import { layOut, type Pane } from './pane-sizes.js';

export const paneAttributes = [
  'minimum-size',
  'maximum-size',
  'preferred-size',
  'collapse-below',
  'fill',
];

/** What a pane's attributes ask for, in pixels. */
interface PaneLimits {
  readonly minimum: number;
  readonly maximum: number;
  readonly preferred?: number;
  readonly collapseBelow: number;
  readonly fill: boolean;
}

function readLimits(view: Element, pane: Element, gridUnit: number, total: number): PaneLimits {
  const read = (attribute: string): number | undefined => {
    const text = pane.getAttribute(attribute);
    if (!text) return undefined;
    const length = parseLength(text);
    if (!length) {
      warn(
        view,
        `a pane's ${attribute} cannot be ${quote(text)}. Use a length such as 200, 25gu or 30%.`,
      );
    }
    return length && inPixels(length, gridUnit, total);
  };
  const minimum = read('minimum-size') ?? 0;
  return {
    minimum,
    maximum: Math.max(minimum, read('maximum-size') ?? Infinity),
    preferred: read('preferred-size'),
    // A pane that has been dragged down to nothing is as good as collapsed.
    collapseBelow: Math.max(read('collapse-below') ?? -Infinity, minimum > 0 ? -Infinity : 1),
    fill: pane.hasAttribute('fill'),
  };
}

export const sizesType: PropertyType<readonly number[]> = {
  allowed: 'a list of numbers from 0 up',
  parse: (input) => {
    const items: unknown = typeof input === 'string' ? splitList(input, ['[', ']']) : input;
    if (!Array.isArray(items)) return undefined;
    const sizes = Array.from(items, zeroOrMore.parse);
    return sizes.every((size) => typeof size === 'number') ? sizes : undefined;
  },
};

/** What a split view remembers of a child. */
export interface PaneState {
  readonly element: Element;
  /** Names its slot. A slot that changed with the index would reset what scrolls in the pane. */
  readonly id: number;
  /** From a drag or a script. It is kept while the pane is collapsed, or squeezed for room. */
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
  #pendingSizes: (number | undefined)[] = [];

  constructor(view: Element) {
    this.#view = view;
  }

  /** The state of each pane. This also applies any sizes that were waiting for their panes. */
  sync(): PaneState[] {
    const states = [...this.#view.children]
      .filter((child) => takesRoom(child) && !child.hasAttribute('hidden'))
      .map((child) => this.#stateOf(child));
    states.forEach((state, index) => {
      const size = this.#pendingSizes[index];
      this.#pendingSizes[index] = undefined;
      if (size !== undefined) resize(state, size);
    });
    return states;
  }

  /** With no sizes, the panes go back to what their attributes ask for. */
  assign(sizes: readonly number[]): void {
    this.#pendingSizes = [];
    if (sizes.length === 0) {
      for (const state of this.sync()) Object.assign(state, { size: undefined, collapsed: false });
    }
    this.#pendingSizes = [...sizes];
  }

  /** @param room The view's length, handles and all. */
  place(room: number): PlacedPane[] {
    const [view, states] = [this.#view, this.sync()];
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
