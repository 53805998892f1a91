import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { emit } from '../core/emit.js';
import './item-events.js';
import { successorIndex } from './successor.js';

export interface CurrentItemOptions<Item> {
  readonly items: () => readonly Item[];
  /** Whether an item may become current without being asked for. */
  readonly isUsable?: (item: Item) => boolean;
  /** Lets -1 ask for no item. Otherwise it asks for the first. */
  readonly allowsNone?: boolean;
}

/** Keeps one of a changing list of items current. It follows its item, or passes to a neighbour. */
export class CurrentItem<Item> implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #options: CurrentItemOptions<Item>;
  /** An index counts among the items of the next update: a framework may be yet to render them. */
  #wanted?: { readonly index?: number; readonly item?: Item };
  #settled: { readonly items: readonly Item[]; readonly index: number } = { items: [], index: -1 };
  #announced: { readonly index: number; readonly item: Item | null } = { index: -1, item: null };

  constructor(host: ReactiveElement, options: CurrentItemOptions<Item>) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  get index(): number {
    return this.#indexAmong(this.#options.items());
  }

  get item(): Item | null {
    const items = this.#options.items();
    return items[this.#indexAmong(items)] ?? null;
  }

  /** With no index, the first usable item becomes current. */
  assign(index: number | undefined): void {
    const meansFirst = index === undefined || (index < 0 && !this.#options.allowsNone);
    this.#wanted = meansFirst ? undefined : { index };
    if (meansFirst) this.#settled = { items: [], index: -1 };
    this.#host.requestUpdate();
  }

  choose(item: Item): void {
    this.#wanted = { item };
    this.#host.requestUpdate();
  }

  /** Fires `u-current-changed` if the item or its index is not what it last reported. */
  announce(): void {
    const { items, index } = this.#settled;
    const item = items[index] ?? null;
    const isSame = index === this.#announced.index && item === this.#announced.item;
    // While the parser has yet to reach the wanted item, the current one is only temporary.
    if (isSame || (this.#wanted && item !== null)) return;
    this.#announced = { index, item };
    emit(this.#host, 'u-current-changed', { index, item });
  }

  hostUpdate(): void {
    const items = this.#options.items();
    const index = this.#indexAmong(items);
    this.#settled = { items, index };
    const mayGrow = this.#host.ownerDocument.readyState === 'loading';
    const isMet = (this.#wanted?.index ?? index) === index;
    if (index >= 0 && (isMet || !mayGrow)) this.#wanted = undefined;
  }

  #indexAmong(items: readonly Item[]): number {
    const { index, item } = this.#wanted ?? {};
    if (index !== undefined) return Math.min(index, items.length - 1);
    if (item !== undefined && items.includes(item)) return items.indexOf(item);
    const { isUsable = (): boolean => true } = this.#options;
    return successorIndex(this.#settled.items, this.#settled.index, items, isUsable);
  }
}
