import { axisNames, type AxisName } from '../../../util/point.js';
import { solveAxis, type Span } from '../anchors/solver.js';
import { axisOf, sideOf, type RectKey } from '../geometry.js';
import { layoutNodes, type LayoutNode } from './layout-node.js';
import type { SiblingGroup } from './sibling-group.js';

/** A longer chain of outdated anchors is left to the layout, so that it cannot fill the stack. */
const longestChain = 500;

/** Whatever depends on this comes out as NaN too. */
const unmeasured: Span = { position: NaN, size: NaN };

/** Whether nothing that its children do can resize a parent, not even through a scrollbar. */
export function hasFixedSize(parent: LayoutNode | undefined): boolean {
  return Object.values(sideOf).every(
    (side) => parent?.own(side) !== undefined && !parent.mayBeAnchored(side),
  );
}

/** The items that are anchored to each element. */
function dependentsIn(group: SiblingGroup, axis: AxisName): Map<Element, LayoutNode[]> {
  const dependents = new Map<Element, LayoutNode[]>();
  for (const item of group.items) {
    for (const { target } of item.resolvedAnchors[axis]) {
      if (!dependents.has(target)) dependents.set(target, []);
      dependents.get(target)?.push(item);
    }
  }
  return dependents;
}

/**
 * Works out from the last layout where an item is, after writes to the geometry of its group. A loop
 * that reads and writes each sibling would otherwise lay out all of them for each.
 */
export class Prediction {
  readonly group: SiblingGroup;
  /** The spans predicted so far. Null marks an outdated item whose dependents are already marked. */
  readonly #spans: Record<AxisName, Map<LayoutNode, Span | null>> = { x: new Map(), y: new Map() };
  readonly #dependents: Partial<Record<AxisName, Map<Element, LayoutNode[]>>> = {};
  readonly #written = new Set<LayoutNode>();

  constructor(group: SiblingGroup) {
    this.group = group;
  }

  noteWrite(item: LayoutNode): void {
    this.#written.add(item);
    // Either side may resize the content along the other.
    for (const axis of axisNames) this.#outdate(item, axis);
  }

  /** Gives nothing if something has to be measured. */
  read(item: LayoutNode, key: RectKey): number | undefined {
    const { position, size } = this.#spanOf(item.element, axisOf[key], 0);
    const value = key === axisOf[key] ? position : size;
    return Number.isNaN(value) ? undefined : value;
  }

  #outdate(written: LayoutNode, axis: AxisName): void {
    const dependents = (this.#dependents[axis] ??= dependentsIn(this.group, axis));
    const outdated = [written];
    for (const item of outdated) {
      if (this.#spans[axis].get(item) === null) continue;
      this.#spans[axis].set(item, null);
      outdated.push(...(dependents.get(item.element) ?? []));
    }
  }

  #spanOf(element: Element, axis: AxisName, depth: number): Span {
    const [item, side, spans] = [layoutNodes.get(element), sideOf[axis], this.#spans[axis]];
    if (!item || depth > longestChain) return unmeasured;
    if (element === this.group.parent) return { position: 0, size: item.rect[side] };
    const known = spans.get(item);
    if (known) return known;

    // If the anchors form a loop, it ends at this entry.
    spans.set(item, unmeasured);
    const box = {
      position: item.own(axis) ?? 0,
      size: item.own(side) ?? this.#contentSize(item, axis),
      anchors: item.resolvedAnchors[axis],
      held: { position: item.held[axis], size: item.held[side] },
    };
    const solved = solveAxis(new Map([[element, box]]), {
      spanOf: (target) => this.#spanOf(target, axis, depth + 1),
      baselineOf: () => NaN,
      onLoop: () => undefined,
    });
    const span = solved.get(element) ?? unmeasured;
    spans.set(item, span);
    return span;
  }

  /** NaN if the content may have changed size, as text does when its width changes. */
  #contentSize(item: LayoutNode, axis: AxisName): number {
    const mayDiffer =
      this.#written.has(item) || item.pins.x === 'both' || this.group.hasResized(item.element);
    return mayDiffer ? NaN : item.rect[sideOf[axis]];
  }
}
