import { isRightToLeft } from '../../../dom/flat-tree.js';
import { axisNames, type AxisName, type Point } from '../../../util/point.js';
import {
  mirrored,
  solveAxis,
  type AnchoredBox,
  type Span,
  type Anchor,
} from '../anchors/solver.js';
import { sideOf, type Size } from '../geometry.js';
import { baselineOf } from './baseline.js';
import { layoutNodes, type LayoutNode } from './layout-node.js';
import { isRootView, isStatic, offsetIn, innerSizeOf, sizeOf } from './measure.js';

const pixels = (length: number | undefined): string | false =>
  length !== undefined && `${length}px`;

const label = (element: Element): string => element.id || `<${element.localName}>`;

/** Lays out sibling items in the block that they are drawn in. */
export class BlockLayout {
  readonly #box: HTMLElement;
  readonly #items: readonly LayoutNode[];
  readonly #boxItem?: LayoutNode;
  #siblings?: Map<string, Element>;

  constructor(box: HTMLElement, items: readonly LayoutNode[]) {
    this.#box = box;
    this.#items = items;
    this.#boxItem = layoutNodes.get(box);
  }

  /** Yields between reads and writes, so that many blocks can run in step and share each reflow. */
  *run(): Generator<void> {
    // `z-index` takes only whole numbers.
    const zScale = this.#items.every(({ element }) => Number.isInteger(element.z)) ? 1 : 1000;
    for (const item of this.#items) {
      const hasPosition = item.isAnchored || (item.own('x') ?? item.own('y')) !== undefined;
      item.isInFlow = !this.#boxItem && !hasPosition;
      item.problems = [];
      item.style.set({
        position: !item.isInFlow && 'absolute',
        margin: !item.isInFlow && '0',
        '--_u-item-fit': item.isInFlow ? 'auto' : 'max-content',
        'z-index': item.element.z !== 0 && `${Math.round(item.element.z * zScale)}`,
      });
    }
    yield;
    yield* this.#positionBlock();
    // The height of text depends on its width, so the axes take turns.
    for (const axis of axisNames) yield* this.#place(axis);
  }

  /** Absolute items follow their block only if it is positioned. */
  *#positionBlock(): Generator<void> {
    const box = this.#box;
    const hasAbsoluteItems = !this.#boxItem && this.#items.some(({ isInFlow }) => !isInFlow);
    const mustPosition = hasAbsoluteItems && isStatic(box) && !isRootView(box);
    yield;
    if (mustPosition) box.style.position = 'relative';
    yield;
  }

  *#place(axis: AxisName): Generator<void> {
    const side = sideOf[axis];
    const isAnchored = this.#items.some(({ anchors }) => anchors[axis].length > 0);
    const mirrors = axis === 'x' && isAnchored && isRightToLeft(this.#box);
    const anchored = this.#items.map((item) => [item, this.#resolveAnchors(item, axis)] as const);
    yield;

    for (const [item, anchors] of anchored) {
      if (anchors.length < 2) setSize(item, side, item.own(side));
    }
    yield;

    const boxes = new Map<Element, AnchoredBox<Element>>();
    for (const [item, anchors] of anchored) {
      const { element, held } = item;
      item.resolvedAnchors[axis] = mirrors ? anchors.map(mirrored) : anchors;
      boxes.set(element, {
        position: item.isInFlow ? positionIn(this.#box, element)[axis] : (item.own(axis) ?? 0),
        size: item.own(side) ?? sizeOf(element)[side],
        anchors: item.resolvedAnchors[axis],
        held: { position: held[axis], size: held[side] },
      });
    }
    let room: Span | undefined;
    const solved = solveAxis(boxes, {
      spanOf: (target) =>
        target === this.#box
          ? (room ??= { position: 0, size: (this.#boxItem?.rect ?? innerSizeOf(this.#box))[side] })
          : { position: positionIn(this.#box, target)[axis], size: sizeOf(target)[side] },
      baselineOf,
      onLoop: (loop) => this.#reportLoop(loop),
    });

    // An item's coordinates start outside its border, as in QML, but CSS starts inside.
    const border = this.#boxItem ? borderOf(this.#box)[axis] : 0;
    yield;

    for (const [element, { position, size, pin }] of solved) {
      const item = layoutNodes.get(element) as LayoutNode;
      item.rect = { ...item.rect, [axis]: position, [side]: size };
      item.pins[axis] = pin;
      item.style.set({
        [axis === 'x' ? 'left' : 'top']: !item.isInFlow && pixels(position - border),
        [axis === 'x' ? 'right' : 'bottom']: !item.isInFlow && 'auto',
      });
      setSize(item, side, pin === 'both' ? size : item.own(side));
    }
    yield;
  }

  #resolveAnchors(item: LayoutNode, axis: AxisName): Anchor<Element>[] {
    return item.anchors[axis].flatMap((anchor) => {
      const target = this.#find(item.element, anchor.target);
      if (target && target !== item.element) return { ...anchor, target };
      item.problems.push(
        `anchors cannot have the target "${anchor.target}". Use parent, or the id of a sibling.`,
      );
      return [];
    });
  }

  #find({ parentNode, parentElement }: Element, id: string): Element | undefined {
    if (id === 'parent') return this.#box;
    this.#siblings ??= new Map(
      Array.from(parentNode?.children ?? [], (child) => [child.id, child] as const).reverse(),
    );
    return this.#siblings.get(id) ?? (id === parentElement?.id ? this.#box : undefined);
  }

  #reportLoop(loop: Element[]): void {
    const last = loop.at(-1) as Element;
    const names = [last, ...loop].map(label).join(' → ');
    const problem = `anchors make a loop (${names}), so its first anchor is ignored.`;
    layoutNodes.get(last)?.problems.push(problem);
  }
}

/** `undefined` leaves it to CSS. */
function setSize({ element, style }: LayoutNode, side: keyof Size, size: number | undefined): void {
  // The page's min and max sizes would override this one. A resizable item keeps them as its bounds.
  const liftsLimits = size !== undefined && !element.resizable;
  style.set({
    [side]: pixels(size),
    [`min-${side}`]: liftsLimits && '0',
    [`max-${side}`]: liftsLimits && 'none',
  });
}

function borderOf(box: Element): Point {
  const { borderLeftWidth, borderTopWidth } = getComputedStyle(box);
  return { x: parseFloat(borderLeftWidth) || 0, y: parseFloat(borderTopWidth) || 0 };
}

/** Where the page's own layout has put an element, in the coordinates that items in `box` use. */
export function positionIn(box: Element, element: Element): Point {
  const { x, y } = offsetIn(box, element);
  return layoutNodes.has(box) ? { x, y } : { x: x - box.clientLeft, y: y - box.clientTop };
}
