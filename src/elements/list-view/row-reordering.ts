import { dragHandleAttribute } from '../../collection/row-link.js';
import { emit } from '../../core/emit.js';
import { elementsWithin } from '../../dom/event-path.js';
import { addRecognizer } from '../../gestures/arbiter.js';
import type { Drag, PressResponse, Recognizer } from '../../gestures/recognizer.js';
import type { Anchor } from '../../virtual/anchor.js';
import type { ListCore } from './list-core.js';
import { faceOf } from '../../virtual/line.js';
import { RowDrag } from './input/row-drag.js';

/** Lets the user move a list's rows, by a handle or by the keyboard. */
export class Reorder implements Recognizer {
  readonly #list: ListCore;
  #drag?: RowDrag;
  /** A drop that waits for the application to change its model. */
  #landing?: { anchor: Anchor; key: unknown; position: number };

  constructor(list: ListCore) {
    this.#list = list;
    addRecognizer(list.host, this);
  }

  press(event: PointerEvent): PressResponse | undefined {
    const list = this.#list;
    const row = list.rowOf(event.target as Node);
    const isOnHandle = elementsWithin(event, list.host).some((element) =>
      element.hasAttribute(dragHandleAttribute),
    );
    if (!row || !isOnHandle || list.host.disabled || list.layout.lock) return undefined;
    if (list.isDisabled(row.index)) return undefined;
    this.#drag = new RowDrag(list, row, event, () => this.cancel());
    return { claim: true };
  }

  move({ at }: Drag): void {
    this.#drag?.moveTo(at);
  }

  release(drag?: Drag): void {
    const drop = drag && this.#drag?.drop;
    this.cancel();
    if (!drop || drop.from === drop.to) return;
    const { data, layout } = this.#list;
    // The rows that stepped aside are already where they belong, so the view goes by this one.
    const anchor = { index: drop.to, distance: (): number => drop.distance };
    const key = data.items.keyAt(drop.from);
    if (this.#request(drop.from, drop.to)) this.#list.goTo(anchor);
    else this.#landing = { anchor, key, position: layout.axis.position };
  }

  /** Call this when a model has been loaded, which may be the answer to the last drop. */
  land(): void {
    if (!this.#landing) return;
    const { anchor, key, position } = this.#landing;
    const { data, layout } = this.#list;
    const hasScrolled = Math.abs(layout.axis.position - position) > 1;
    const hasLanded =
      data.items.has(anchor.index) && Object.is(data.items.keyAt(anchor.index), key);
    if (hasScrolled || hasLanded) this.#landing = undefined;
    if (hasLanded && !hasScrolled) layout.aimAt(anchor);
  }

  /** Puts the rows where the drag has them, after the list has changed its window. */
  draw(): void {
    this.#drag?.draw();
  }

  cancel(): void {
    this.#drag?.end();
    this.#drag = undefined;
  }

  /** Says whether the row can be moved at all. */
  moveByKey(from: number, to: number): boolean {
    const list = this.#list;
    const row = list.rowAt(from);
    const handle = `[drag-mode], [${dragHandleAttribute}]`;
    const hasHandle = row && (faceOf(row).matches(handle) || row.box.querySelector(handle));
    if (from < 0 || !(list.host.dragMode || hasHandle)) return false;
    if (list.isDisabled(from)) return true;
    list.reveal(from, 'contain');
    this.#request(from, to);
    list.reveal(to, 'contain');
    return true;
  }

  /** Says whether the item is in its new place already. */
  #request(from: number, to: number): boolean {
    const list = this.#list;
    const { host, data } = list;
    const [{ model }, key] = [data.items, data.items.keyAt(from)];
    const { item } = list.describe(from);
    if (from === to) return false;
    const isWanted = emit(host, 'u-reorder', { from, to, item }, { cancelable: true });
    list.commit();

    const isSameModel = data.items.model === model;
    if (isSameModel && !Object.is(data.items.keyAt(from), key)) {
      // The listener changed the array in place.
      host.model = model;
      list.commit();
    } else if (isSameModel && isWanted && list.drawsRows && typeof model !== 'number') {
      host.model = model.toSpliced(from, 1).toSpliced(to, 0, item);
      list.commit();
    }
    const hasMoved = Object.is(data.items.keyAt(to), key);
    if (isWanted || hasMoved) list.announce(`${to + 1} / ${data.items.count}`);
    return hasMoved;
  }
}
