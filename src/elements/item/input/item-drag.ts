import { emit } from '../../../core/emit.js';
import type { SuruElement } from '../../../core/suru-element.js';
import { elementsWithin } from '../../../dom/event-path.js';
import { dragsByItself } from '../../../gestures/own-draggers.js';
import type { Bid, Drag, PressResponse, Recognizer } from '../../../gestures/recognizer.js';
import { isSameRect, rectKeys, type Rect } from '../geometry.js';
import type { ItemGeometry } from '../layout/item-geometry.js';
import { distortion } from '../layout/mapping.js';
import { boxAround } from '../layout/measure.js';
import type { PartialRect } from '../layout/layout-node.js';
import { requestAnnouncement, updateScene } from '../layout/scheduler.js';
import { moved, resized, undo, type Edges, type Grasp, type Linear } from './adjust-rect.js';
import { adjust, grasp, rectOf } from './adjust-item.js';
import { edgesOf } from './handles.js';

export type Adjustable = SuruElement & { readonly movable: boolean; readonly resizable: boolean };

interface Hold {
  readonly start: Grasp;
  readonly given: PartialRect;
  readonly parentTransform: Linear;
  readonly listening: AbortController;
}

/**
 * Moves an item by its body and resizes it by its handles. It measures the pointer in the window,
 * from the press: measured in the item, each change would move the ruler and make it flicker.
 */
export class ItemDrag implements Recognizer {
  readonly #host: Adjustable;
  readonly #geometry: ItemGeometry;
  /** None for a move. */
  #edges?: Edges;
  #hold?: Hold;
  #isCancelled = false;

  constructor(host: Adjustable, geometry: ItemGeometry) {
    this.#host = host;
    this.#geometry = geometry;
  }

  get isDragging(): boolean {
    return !!this.#hold;
  }

  press(event: PointerEvent): PressResponse | undefined {
    const host = this.#host;
    const inside = elementsWithin(event, host);
    const handle = inside[0]?.getRootNode() === host.shadowRoot ? inside[0] : undefined;
    this.#edges = handle && edgesOf(handle);
    this.#isCancelled = false;
    if (this.#edges) return { claim: true };
    return host.movable && !inside.some((node) => dragsByItself(node, event)) ? {} : undefined;
  }

  bid(): Bid {
    const { x, y } = this.#geometry.placement.pins;
    return x === 'none' || y === 'none' ? 'wants' : 'none';
  }

  move({ travel }: Drag): void {
    const host = this.#host;
    if (!host.isConnected || !(this.#edges ? host.resizable : host.movable)) this.#cancel();
    if (this.#isCancelled) return;
    const { start, parentTransform } = this.#hold ?? this.#begin();
    const distance = undo(parentTransform, travel);
    const adjustment = this.#edges ? resized(start, this.#edges, distance) : moved(start, distance);
    adjust(this.#geometry, start, adjustment);
  }

  release(drag?: Drag): void {
    const hold = this.#hold;
    if (!hold) return;
    this.#hold = undefined;
    hold.listening.abort();
    if (!drag) for (const key of rectKeys) this.#geometry.set(key, hold.given[key]);
    // A state's `when` may read `dragging`.
    requestAnnouncement(this.#geometry.placement);
    updateScene();
    const rect = rectOf(this.#geometry);
    emit(this.#host, 'u-drag-ended', { x: rect.x, y: rect.y });
    if (drag && !isSameRect(rect, hold.start.rect)) emit(this.#host, 'u-adjusted', rect);
  }

  #begin(): Hold {
    const host = this.#host;
    const hold = (this.#hold = {
      start: grasp(this.#geometry),
      given: { ...this.#geometry.placement.given },
      parentTransform: distortion(boxAround(host) ?? host),
      listening: new AbortController(),
    });
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      event.stopPropagation();
      this.#cancel();
    };
    const { signal } = hold.listening;
    host.ownerDocument.defaultView?.addEventListener('keydown', onKey, { capture: true, signal });
    emit(host, 'u-drag-started', { x: hold.start.rect.x, y: hold.start.rect.y });
    return hold;
  }

  #cancel(): void {
    this.#isCancelled = true;
    this.release();
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-adjusted': CustomEvent<Rect>;
  }
}
