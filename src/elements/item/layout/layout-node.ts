import type { ReactiveElement } from '@lit/reactive-element';
import type { AxisName } from '../../../util/point.js';
import type { Pin, Tie } from '../anchors/solver.js';
import { noAnchors, type Anchors } from '../anchors/syntax.js';
import { axisOf, emptyRect, type Rect, type RectKey } from '../geometry.js';
import { EnforcedStyle } from './enforced-style.js';

export type PartialRect = Partial<Record<RectKey, number>>;

/** The placement of each item that is in a page. */
export const placements = new WeakMap<Node, Placement>();

/** What one item asks of the layout, and what it was given. */
export class Placement {
  readonly element: ReactiveElement & { readonly z: number; readonly resizable: boolean };
  readonly style: EnforcedStyle;
  /** Tells the item that a layout is over. Listeners run in it, so a getter never calls it. */
  readonly announce: () => void;

  /** As set through properties. */
  readonly given: PartialRect = {};
  /** As shown by a transition. */
  readonly held: PartialRect = {};
  anchors: Anchors = noAnchors;

  rect: Rect = emptyRect;
  childrenRect: Rect = emptyRect;
  readonly pins: Record<AxisName, Pin> = { x: 'none', y: 'none' };
  /** Its anchors as the last layout found their targets, and mirrored them. */
  readonly ties: Record<AxisName, readonly Tie<Element>[]> = { x: [], y: [] };
  /** Whether the page's own layout decides where it is. */
  isInFlow = true;
  /** With its anchors, in the last layout. */
  problems: string[] = [];

  constructor(element: Placement['element'], announce: () => void) {
    this.element = element;
    this.style = new EnforcedStyle(element);
    this.announce = announce;
  }

  get isAnchored(): boolean {
    return this.anchors.x.length + this.anchors.y.length > 0;
  }

  /** Whether it has enough anchors to overrule what is given for this. */
  mayBeAnchored(key: RectKey): boolean {
    return this.anchors[axisOf[key]].length > (key === axisOf[key] ? 0 : 1);
  }

  /** What it has unless an anchor decides. */
  own(key: RectKey): number | undefined {
    return this.held[key] ?? this.given[key];
  }
}
