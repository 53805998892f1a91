import { takesRoom } from '../../../layout/takes-room.js';
import { union, type Rect } from '../geometry.js';
import { Arrangement, positionIn } from './block-layout.js';
import { boxAround, isRootView, roomIn, sizeOf } from './measure.js';
import { placements, type Placement } from './layout-node.js';

function signature(element: Element): string {
  const { width, height } = isRootView(element) ? roomIn(element as HTMLElement) : sizeOf(element);
  return [width, height, element.clientWidth, element.clientHeight].join();
}

/** The children of one node, of which some are items or which is an item itself. */
export class Family {
  readonly parent: ParentNode;
  /** The elements whose sizes the layout depends on, and those sizes. */
  measured = new Map<Element, string>();
  #boxes: Element[] = [];

  constructor(parent: ParentNode) {
    this.parent = parent;
  }

  get items(): Placement[] {
    return [...this.parent.children].flatMap((child) => placements.get(child) ?? []);
  }

  /** The children that can move an item, or change `childrenRect`. */
  get influences(): Element[] {
    const { items, parent } = this;
    return placements.has(parent) || items.some(({ isAnchored }) => isAnchored)
      ? [...parent.children]
      : items.map(({ element }) => element);
  }

  /** Pauses as an arrangement does, and ends with the items whose size has changed. */
  *layOut(): Generator<void, Placement[]> {
    const { items, parent } = this;
    const before = items.map(({ rect }) => rect);
    const byBox = new Map<HTMLElement, Placement[]>();
    for (const item of items) {
      const box = placements.get(parent)?.element ?? boxAround(item.element);
      if (!box) continue;
      if (!byBox.has(box)) byBox.set(box, []);
      byBox.get(box)?.push(item);
    }
    this.#boxes = [...byBox.keys()];
    yield;
    for (const [box, members] of byBox) yield* new Arrangement(box, members).run();
    return items.filter(
      ({ rect }, index) =>
        rect.width !== before[index]?.width || rect.height !== before[index].height,
    );
  }

  /** Takes note of the finished layout. */
  measure(): void {
    const hasFixedSize = (child: Element): boolean => {
      const item = placements.get(child);
      return (
        !!item &&
        !item.isInFlow &&
        item.own('width') !== undefined &&
        item.own('height') !== undefined
      );
    };
    const owner = placements.get(this.parent);
    const boxes = owner && this.parent.firstElementChild ? [owner.element] : this.#boxes;
    const elements = [...boxes, ...this.influences.filter((child) => !hasFixedSize(child))];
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
      const item = placements.get(child);
      if (item) return item.element.hidden ? [] : item.rect;
      if (!takesRoom(child) || !child.checkVisibility()) return [];
      return { ...positionIn(parent, child), ...sizeOf(child) };
    });
  }
}
