import { takesRoom } from '../../../layout/takes-room.js';
import { union, type Rect } from '../geometry.js';
import { BlockLayout, positionIn } from './block-layout.js';
import { layoutNodes, type LayoutNode } from './layout-node.js';
import { boxAround, isRootView, innerSizeOf, sizeOf } from './measure.js';

function signature(element: Element): string {
  const { width, height } = isRootView(element)
    ? innerSizeOf(element as HTMLElement)
    : sizeOf(element);
  return [width, height, element.clientWidth, element.clientHeight].join();
}

/** The children of one node, laid out together. Either the node or some of them are items. */
export class SiblingGroup {
  readonly parent: ParentNode;
  /** The elements whose sizes the layout depends on, and those sizes. */
  measured = new Map<Element, string>();
  #boxes: Element[] = [];

  constructor(parent: ParentNode) {
    this.parent = parent;
  }

  get items(): LayoutNode[] {
    return [...this.parent.children].flatMap((child) => layoutNodes.get(child) ?? []);
  }

  /** The children that can move an item, or change `childrenRect`. */
  get relevantChildren(): Element[] {
    const { items, parent } = this;
    return layoutNodes.has(parent) || items.some(({ isAnchored }) => isAnchored)
      ? [...parent.children]
      : items.map(({ element }) => element);
  }

  /** Yields between reads and writes, and returns the items whose size has changed. */
  *layOut(): Generator<void, LayoutNode[]> {
    const { items, parent } = this;
    const before = items.map(({ rect }) => rect);
    const byBox = new Map<HTMLElement, LayoutNode[]>();
    for (const item of items) {
      const box = layoutNodes.get(parent)?.element ?? boxAround(item.element);
      if (!box) continue;
      if (!byBox.has(box)) byBox.set(box, []);
      byBox.get(box)?.push(item);
    }
    this.#boxes = [...byBox.keys()];
    yield;
    for (const [box, members] of byBox) yield* new BlockLayout(box, members).run();
    return items.filter(
      ({ rect }, index) =>
        rect.width !== before[index]?.width || rect.height !== before[index].height,
    );
  }

  /** Records the sizes of the finished layout, and the parent's `childrenRect`. */
  measure(): void {
    const hasFixedSize = (child: Element): boolean => {
      const item = layoutNodes.get(child);
      return (
        !!item &&
        !item.isInFlow &&
        item.own('width') !== undefined &&
        item.own('height') !== undefined
      );
    };
    const owner = layoutNodes.get(this.parent);
    const boxes = owner && this.parent.firstElementChild ? [owner.element] : this.#boxes;
    const elements = [...boxes, ...this.relevantChildren.filter((child) => !hasFixedSize(child))];
    this.measured = new Map(elements.map((element) => [element, signature(element)]));
    if (owner) owner.childrenRect = union(this.#childRects(owner.element));
  }

  hasResized(element: Element): boolean {
    return this.measured.has(element) && this.measured.get(element) !== signature(element);
  }

  get hasResizedBox(): boolean {
    return this.#boxes.some((box) => this.hasResized(box));
  }

  #childRects(parent: Element): Rect[] {
    return [...parent.children].flatMap((child) => {
      const item = layoutNodes.get(child);
      if (item) return item.element.hidden ? [] : item.rect;
      if (!takesRoom(child) || !child.checkVisibility()) return [];
      return { ...positionIn(parent, child), ...sizeOf(child) };
    });
  }
}
