import type { ReactiveElement } from '@lit/reactive-element';
import type { AxisName } from '../../../util/point.js';
import type { Pin, Anchor } from '../anchors/solver.js';
import { noAnchors, type Anchors } from '../anchors/syntax.js';
import { axisOf, emptyRect, type Rect, type RectKey } from '../geometry.js';
import { EnforcedStyle } from './enforced-style.js';

export type PartialRect = Partial<Record<RectKey, number>>;

/** The layout node of each item that is in a page. */
export const layoutNodes = new WeakMap<Node, LayoutNode>();

/** The inputs and the results of one item's layout. */
export class LayoutNode {
  readonly element: ReactiveElement & { readonly z: number; readonly resizable: boolean };
  readonly style: EnforcedStyle;
  /** Fires the item's change events. That runs the page's listeners, so no getter may call it. */
  readonly fireEvents: () => void;

  /** The values that were set through properties. */
  readonly given: PartialRect = {};
  /** The values of a running transition, which override both `given` and the anchors. */
  readonly held: PartialRect = {};
  anchors: Anchors = noAnchors;

  rect: Rect = emptyRect;
  childrenRect: Rect = emptyRect;
  readonly pins: Record<AxisName, Pin> = { x: 'none', y: 'none' };
  /** The anchors of the last layout, with ids resolved, and mirrored in right-to-left text. */
  readonly resolvedAnchors: Record<AxisName, readonly Anchor<Element>[]> = { x: [], y: [] };
  /** Whether the page's own layout decides where it is. */
  isInFlow = true;
  /** What was wrong with the anchors in the last layout. */
  problems: string[] = [];

  constructor(element: LayoutNode['element'], fireEvents: () => void) {
    this.element = element;
    this.style = new EnforcedStyle(element);
    this.fireEvents = fireEvents;
  }

  get isAnchored(): boolean {
    return this.anchors.x.length + this.anchors.y.length > 0;
  }

  /** Whether it has enough anchors to override this value: one for a position, two for a size. */
  mayBeAnchored(key: RectKey): boolean {
    return this.anchors[axisOf[key]].length > (key === axisOf[key] ? 0 : 1);
  }

  /** The value that applies unless an anchor overrides it. */
  own(key: RectKey): number | undefined {
    return this.held[key] ?? this.given[key];
  }
}
