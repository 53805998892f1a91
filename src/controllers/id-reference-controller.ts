import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { quote, warn } from '../core/warn.js';
import { whenLoaded } from '../core/when-loaded.js';

export type Reference = HTMLElement | string | null | undefined;

/** The name of a property, and the elements or ids that it holds. */
export type References = readonly [propertyName: string, ...references: Reference[]];

const observers = new WeakMap<Node, MutationObserver>();
const listenersOf = new WeakMap<MutationObserver, Set<() => void>>();

/** As a closure in `watchIds`, this would keep the first listener's element for as long as the page. */
function tellListeners(_: unknown, observer: MutationObserver): void {
  for (const listener of listenersOf.get(observer) ?? []) listener();
}

/** Calls back when an id may have come or gone. Gives the function that stops it. */
function watchIds(root: Node, listener: () => void): () => void {
  const observer = observers.get(root) ?? new MutationObserver(tellListeners);
  const listeners = listenersOf.get(observer) ?? new Set();
  observers.set(root, observer);
  listenersOf.set(observer, listeners.add(listener));
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ['id'] });
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) observer.disconnect();
  };
}

function sameItems(first: readonly unknown[], second: readonly unknown[]): boolean {
  return first.length === second.length && first.every((item, index) => item === second[index]);
}

/** Follows ids to their elements, which may arrive, leave or be replaced at any time. */
export class IdReferenceController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #references: () => References;
  readonly #attach?: (element: HTMLElement, signal: AbortSignal) => void;
  #found: HTMLElement[] = [];
  #attachment?: AbortController;
  #stopWatching?: () => void;

  /** @param attach Called for each element that is found. The signal says when it is lost. */
  constructor(
    host: ReactiveElement,
    references: () => References,
    attach?: (element: HTMLElement, signal: AbortSignal) => void,
  ) {
    this.#host = host;
    this.#references = references;
    this.#attach = attach;
    host.addController(this);
  }

  get elements(): HTMLElement[] {
    const [, ...references] = this.#references();
    return references.flatMap((reference) => this.#resolve(reference) ?? []);
  }

  get element(): HTMLElement | null {
    return this.elements[0] ?? null;
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    const host = this.#host;
    if (!host.isConnected) return;
    this.#keep(this.elements);
    if (this.#ids.length === 0) {
      this.#unwatch();
      return;
    }
    this.#stopWatching ??= watchIds(host.getRootNode(), () => {
      if (!sameItems(this.elements, this.#found)) host.requestUpdate();
    });
    if (this.#found.length < this.#ids.length) whenLoaded(host, () => this.#warnOfMissing());
  }

  hostDisconnected(): void {
    this.#unwatch();
    this.#keep([]);
  }

  get #ids(): string[] {
    const [, ...references] = this.#references();
    return references.filter((each): each is string => typeof each === 'string' && each !== '');
  }

  #resolve(reference: Reference): HTMLElement | null | undefined {
    if (typeof reference !== 'string') return reference;
    if (!reference || !this.#host.isConnected) return null;
    return (this.#host.getRootNode() as Document).getElementById(reference);
  }

  #keep(elements: HTMLElement[]): void {
    if (sameItems(elements, this.#found)) return;
    this.#found = elements;
    this.#attachment?.abort();
    this.#attachment = new AbortController();
    for (const element of elements) this.#attach?.(element, this.#attachment.signal);
  }

  #unwatch(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }

  #warnOfMissing(): void {
    if (!this.#host.isConnected) return;
    const [name] = this.#references();
    for (const id of this.#ids.filter((each) => !this.#resolve(each))) {
      warn(
        this.#host,
        `${name} cannot be ${quote(id)}. Use the id of an element in the same tree.`,
      );
    }
  }
}
