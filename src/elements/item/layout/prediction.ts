import { axisNames, type AxisName } from '../../../util/point.js';
import { solveAxis, type Span } from '../anchors/solver.js';
import { axisOf, sideOf, type RectKey } from '../geometry.js';
import type { Family } from './sibling-group.js';
import { placements, type Placement } from './layout-node.js';

/** A longer chain of outdated anchors is left to the layout, so that it cannot fill the stack. */
const longestChain = 500;

/** Whatever depends on this comes out as NaN too. */
const unmeasured: Span = { position: NaN, size: NaN };

/** Whether nothing that its children do can resize a parent, not even through a scrollbar. */
export function hasFixedSize(parent: Placement | undefined): boolean {
  return Object.values(sideOf).every(
    (side) => parent?.own(side) !== undefined && !parent.mayBeAnchored(side),
  );
}

/** The items that are anchored to each element. */
function followersIn(family: Family, axis: AxisName): Map<Element, Placement[]> {
  const followers = new Map<Element, Placement[]>();
  for (const item of family.items) {
    for (const { target } of item.ties[axis]) {
      if (!followers.has(target)) followers.set(target, []);
      followers.get(target)?.push(item);
    }
  }
  return followers;
}

/**
 * Works out from the last layout where an item is, after writes to the geometry of its family. A loop
 * that reads and writes each sibling would otherwise lay out all of them for each.
 */
export class Forecast {
  readonly family: Family;
  /** What has been worked out. Null marks an item whose followers are known to be outdated too. */
  readonly #spans: Record<AxisName, Map<Placement, Span | null>> = { x: new Map(), y: new Map() };
  readonly #followers: Partial<Record<AxisName, Map<Element, Placement[]>>> = {};
  readonly #written = new Set<Placement>();

  constructor(family: Family) {
    this.family = family;
  }

  noteWrite(item: Placement): void {
    this.#written.add(item);
    // Either side may resize the content along the other.
    for (const axis of axisNames) this.#outdate(item, axis);
  }

  /** Gives nothing if something has to be measured. */
  read(item: Placement, key: RectKey): number | undefined {
    const { position, size } = this.#spanOf(item.element, axisOf[key], 0);
    const value = key === axisOf[key] ? position : size;
    return Number.isNaN(value) ? undefined : value;
  }

  #outdate(written: Placement, axis: AxisName): void {
    const followers = (this.#followers[axis] ??= followersIn(this.family, axis));
    const outdated = [written];
    for (const item of outdated) {
      if (this.#spans[axis].get(item) === null) continue;
      this.#spans[axis].set(item, null);
      outdated.push(...(followers.get(item.element) ?? []));
    }
  }

  #spanOf(element: Element, axis: AxisName, depth: number): Span {
    const [item, side, spans] = [placements.get(element), sideOf[axis], this.#spans[axis]];
    if (!item || depth > longestChain) return unmeasured;
    if (element === this.family.parent) return { position: 0, size: item.rect[side] };
    const known = spans.get(item);
    if (known) return known;

    // A loop of anchors comes back to this.
    spans.set(item, unmeasured);
    const body = {
      position: item.own(axis) ?? 0,
      size: item.own(side) ?? this.#contentSize(item, axis),
      ties: item.ties[axis],
      held: { position: item.held[axis], size: item.held[side] },
    };
    const solved = solveAxis(new Map([[element, body]]), {
      spanOf: (target) => this.#spanOf(target, axis, depth + 1),
      baselineOf: () => NaN,
      onLoop: () => undefined,
    });
    const span = solved.get(element) ?? unmeasured;
    spans.set(item, span);
    return span;
  }

  /** The height of text depends on its width. */
  #contentSize(item: Placement, axis: AxisName): number {
    const mayDiffer =
      this.#written.has(item) || item.pins.x === 'both' || this.family.hasResized(item.element);
    return mayDiffer ? NaN : item.rect[sideOf[axis]];
  }
}
