import type { ListModel } from '../../collection/items.js';
import {
  cancelOnEscape,
  ReorderDrag,
  requestReorder,
  type DragOwner,
} from '../../collection/reorder.js';
import { dragHandleAttribute } from '../../collection/row-link.js';
import { outerSize, directionOf } from '../../dom/along-axis.js';
import { elementsWithin } from '../../dom/event-path.js';
import { addRecognizer } from '../../gestures/arbiter.js';
import type { Bid, Drag, PressResponse, Recognizer } from '../../gestures/recognizer.js';
import type { ScrollPhysicsController } from '../../scroll/scroll-physics-controller.js';
import type { Point } from '../../util/point.js';
import { clamp } from '../../util/range.js';
import type { Anchor } from '../../virtual/anchor.js';
import { allLines, type Line } from '../../virtual/line.js';
import { rowElement, type ListContext } from './list-context.js';

export interface ReorderOwner extends ListContext<{ model?: ListModel; readonly count: number }> {
  readonly physics: ScrollPhysicsController;
}

type ActiveDrag = Pick<ReorderDrag, 'drop' | 'moveTo' | 'draw' | 'end'>;

/** How items are picked up and moved, if not by a handle and along one axis. */
export interface DragStyle {
  /** A `handle` takes the press at once, and the `body` once it has become a drag. */
  gripOf(press: PointerEvent, row: Line): 'handle' | 'body' | undefined;
  start(press: Point, owner: DragOwner): ActiveDrag;
}

/** Lets the user move a list's rows, by a handle or by the keyboard. */
export class RowReordering implements Recognizer {
  readonly #list: ReorderOwner;
  readonly #style?: DragStyle;
  #drag?: ActiveDrag;
  /** A press that may yet become a drag. */
  #pressed?: { readonly row: Line; readonly at: Point };
  #escape?: AbortController;
  /** A drop that waits for the application to change its model. */
  #pendingDrop?: { anchor: Anchor; key: unknown; position: number };

  constructor(list: ReorderOwner, style?: DragStyle) {
    this.#list = list;
    this.#style = style;
    addRecognizer(list.host, this);
  }

  press(event: PointerEvent): PressResponse | undefined {
    const { host, data, layout } = this.#list;
    const row = layout.lineOf(event.target as Node);
    const isOnHandle = elementsWithin(event, host).some((element) =>
      element.hasAttribute(dragHandleAttribute),
    );
    if (!row || row.isPlaceholder || host.disabled || layout.lockedAnchor) return undefined;
    const grip = isOnHandle ? 'handle' : this.#style?.gripOf(event, row);
    if (!grip || data.isDisabled(row.index)) return undefined;
    if (grip === 'handle') this.#pickUp(row, event);
    else this.#pressed = { row, at: { x: event.x, y: event.y } };
    return { claim: grip === 'handle' };
  }

  bid(): Bid {
    return 'wants';
  }

  move({ at }: Drag): void {
    if (this.#pressed) this.#pickUp(this.#pressed.row, this.#pressed.at);
    this.#drag?.moveTo(at);
  }

  release(drag?: Drag): void {
    const drop = drag && this.#drag?.drop;
    this.#pressed = undefined;
    this.cancel();
    if (!drop || drop.from === drop.to) return;
    const { data, layout } = this.#list;
    // The rows that stepped aside are already where they belong, so anchor the view on this one.
    const anchor = { index: drop.to, distance: (): number => drop.distance };
    const key = data.items.keyAt(drop.from);
    if (this.#request(drop.from, drop.to)) layout.scrollTo(anchor);
    else this.#pendingDrop = { anchor, key, position: layout.axis.position };
  }

  /** Call this when a model has been loaded, which may be the answer to the last drop. */
  finishDrop(): void {
    if (!this.#pendingDrop) return;
    const { anchor, key, position } = this.#pendingDrop;
    const { data, layout } = this.#list;
    const hasScrolled = Math.abs(layout.axis.position - position) > 1;
    const hasMoved = data.items.has(anchor.index) && Object.is(data.items.keyAt(anchor.index), key);
    if (hasScrolled || hasMoved) this.#pendingDrop = undefined;
    if (hasMoved && !hasScrolled) layout.setTarget(anchor);
  }

  /** Puts the rows where the drag has them, after the list has changed its window. */
  draw(): void {
    this.#drag?.draw();
  }

  cancel(): void {
    if (!this.#drag) return;
    this.#escape?.abort();
    this.#drag.end();
    this.#drag = undefined;
    this.#list.data.dragged.set(-1);
    this.#list.host.requestUpdate();
  }

  /** Says whether the row can be moved at all. */
  moveByKey(from: number, to: number): boolean {
    const { host, data, layout } = this.#list;
    const row = layout.lineAt(from);
    const handle = `[drag-mode], [${dragHandleAttribute}]`;
    const hasHandle = row && (rowElement(row).matches(handle) || row.box.querySelector(handle));
    if (from < 0 || !(host.dragMode || hasHandle)) return false;
    if (data.isDisabled(from)) return true;
    layout.reveal(from);
    if (from !== to) this.#request(from, to);
    layout.reveal(to);
    return true;
  }

  #pickUp(row: Line, press: Point): void {
    const { host, data } = this.#list;
    this.#pressed = undefined;
    data.dragged.set(row.index);
    host.requestUpdate();
    const owner = this.#dragOwner(row);
    this.#drag = this.#style?.start(press, owner) ?? new ReorderDrag(press, owner);
    this.#escape = cancelOnEscape(host, () => this.cancel());
  }

  #dragOwner(row: Line): DragOwner {
    const { host, data, layout, physics } = this.#list;
    const axis = layout.axis.name;
    const size = outerSize(row.box, axis);
    return {
      scroller: host,
      axis,
      direction: directionOf(host, axis),
      sizes: layout.sizes,
      viewStart: (): number => layout.view.start,
      viewSize: (): number => layout.view.size,
      rendered: (): Line[] => allLines(layout.source),
      draggedIndex: (): number => data.dragged.first,
      draggedSize: (): number => size,
      // A row that has left the window is laid out at the start of it.
      displacedOffset: (): number | undefined =>
        layout.source.retainedLines.some(({ index }) => index === data.dragged.first)
          ? layout.sizes.offsetOf(layout.range.start)
          : undefined,
      scrollBy: (distance): void => {
        const { position, extent } = physics.axis(axis);
        physics.jumpTo(axis, clamp(position + distance, extent.min, extent.max));
      },
      cancel: (): void => this.cancel(),
    };
  }

  /** Says whether the item is in its new place already. */
  #request(from: number, to: number): boolean {
    const { host, data, layout, commit } = this.#list;
    const [{ model }, key, { item }] = [host, data.items.keyAt(from), data.describe(from)];
    return requestReorder(host, { from, to, item }, (isAllowed) => {
      commit();
      const isSameModel = host.model === model && model !== undefined;
      // The order of sorted, filtered or fetched rows is not that of the array.
      const drawsArray =
        !layout.source.belongsToPage && typeof model === 'object' && data.items.query === undefined;
      if (isSameModel && !Object.is(data.items.keyAt(from), key)) {
        // The listener changed the array in place.
        host.model = model;
        commit();
      } else if (isSameModel && isAllowed && drawsArray) {
        host.model = model.toSpliced(from, 1).toSpliced(to, 0, item);
        commit();
      }
      return Object.is(data.items.keyAt(to), key);
    });
  }
}
