import { emit } from '../../../core/emit.js';
import { elementsWithin } from '../../../dom/event-path.js';
import {
  bidAlong,
  dragsByItself,
  type Bid,
  type Drag,
  type PressResponse,
  type Recognizer,
} from '../../../gestures/recognizer.js';
import { isSameRect, rectKeys, type Rect } from '../geometry.js';
import type { ItemGeometry } from '../layout/item-geometry.js';
import type { PartialRect } from '../layout/layout-node.js';
import { linearTransformToWindow } from '../layout/mapping.js';
import { boxAround } from '../layout/measure.js';
import { requestEvents, updateLayoutAndFireEvents } from '../layout/scheduler.js';
import { adjust, captureStart, moveLimitsOf, rectOf, type Adjustable } from './adjust-item.js';
import {
  applyInverse,
  edgesOf,
  moved,
  resized,
  type Edges,
  type AdjustmentStart,
  type LinearTransform,
} from './adjust-rect.js';

interface ActiveDrag {
  readonly start: AdjustmentStart;
  readonly given: PartialRect;
  readonly parentTransform: LinearTransform;
  readonly listening: AbortController;
}

/**
 * Moves an item by its body and resizes it by its handles. The pointer is measured in the window,
 * because the item's own coordinates move with each step, which would make it flicker.
 */
export class ItemDrag implements Recognizer {
  readonly #host: Adjustable;
  readonly #geometry: ItemGeometry;
  /** None for a move. */
  #edges?: Edges;
  #active?: ActiveDrag;
  #isCancelled = false;

  constructor(host: Adjustable, geometry: ItemGeometry) {
    this.#host = host;
    this.#geometry = geometry;
  }

  get isDragging(): boolean {
    return !!this.#active;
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

  /** A drag across its one axis is left to a scroller around it, if there is one that wants it. */
  bid(drag: Drag): Bid {
    const { dragAxis } = this.#host;
    const { pins } = this.#geometry.node;
    if (dragAxis === 'both') return pins.x === 'none' || pins.y === 'none' ? 'wants' : 'none';
    if (pins[dragAxis] !== 'none') return 'none';
    return bidAlong(dragAxis, drag) === 'wants' ? 'wants' : 'accepts';
  }

  move({ travel }: Drag): void {
    const host = this.#host;
    if (!host.isConnected || !(this.#edges ? host.resizable : host.movable)) this.#cancel();
    if (this.#isCancelled) return;
    const { start, parentTransform } = this.#active ?? this.#begin();
    const distance = applyInverse(parentTransform, travel);
    const adjustment = this.#edges
      ? resized(start, this.#edges, distance)
      : moved(start, distance, moveLimitsOf(host));
    adjust(this.#geometry, start, adjustment);
  }

  release(drag?: Drag): void {
    const active = this.#active;
    if (!active) return;
    this.#active = undefined;
    active.listening.abort();
    if (!drag) for (const key of rectKeys) this.#geometry.set(key, active.given[key]);
    // A state's `when` may read `dragging`.
    requestEvents(this.#geometry.node);
    updateLayoutAndFireEvents();
    const rect = rectOf(this.#geometry);
    emit(this.#host, 'u-drag-ended', { x: rect.x, y: rect.y });
    if (drag && !isSameRect(rect, active.start.rect)) emit(this.#host, 'u-adjusted', rect);
  }

  #begin(): ActiveDrag {
    const host = this.#host;
    const active = (this.#active = {
      start: captureStart(this.#geometry),
      given: { ...this.#geometry.node.given },
      parentTransform: linearTransformToWindow(boxAround(host) ?? host),
      listening: new AbortController(),
    });
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      event.stopPropagation();
      this.#cancel();
    };
    const { signal } = active.listening;
    host.ownerDocument.defaultView?.addEventListener('keydown', onKey, { capture: true, signal });
    emit(host, 'u-drag-started', { x: active.start.rect.x, y: active.start.rect.y });
    return active;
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
