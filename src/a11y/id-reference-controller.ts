import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { quote, warn } from '../core/warn.js';
import { whenLoaded } from '../dom/when-loaded.js';
import { sameItems } from '../util/same-items.js';
import { IdWatcher } from './id-watcher.js';

export type Reference = HTMLElement | string | null | undefined;

/** The name of a property, and the elements or ids that it holds. */
export type References = readonly [propertyName: string, ...references: Reference[]];

/** The element that a reference names now, in the host's own tree. */
export function findReference(host: Element, reference: Reference): HTMLElement | null {
  if (typeof reference !== 'string') return reference ?? null;
  if (!reference || !host.isConnected) return null;
  return (host.getRootNode() as Document).getElementById(reference);
}

/** Follows ids to their elements, which may arrive, leave or be replaced at any time. */
export class IdReferenceController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #references: () => References;
  readonly #attach?: (element: HTMLElement, signal: AbortSignal) => void;
  readonly #watcher = new IdWatcher(() => {
    if (!sameItems(this.elements, this.#found)) this.#host.requestUpdate();
  });
  #found: HTMLElement[] = [];
  #attachment?: AbortController;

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
    return references.flatMap((reference) => findReference(this.#host, reference) ?? []);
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
    this.#setFound(this.elements);
    this.#watcher.watch(
      host.getRootNode(),
      this.#ids.map((id) => ['id', id]),
    );
    if (this.#found.length < this.#ids.length) whenLoaded(host, () => this.#warnOfMissing());
  }

  hostDisconnected(): void {
    this.#watcher.watch();
    this.#setFound([]);
  }

  get #ids(): string[] {
    const [, ...references] = this.#references();
    return references.filter((each): each is string => typeof each === 'string' && each !== '');
  }

  #setFound(elements: HTMLElement[]): void {
    if (sameItems(elements, this.#found)) return;
    this.#found = elements;
    this.#attachment?.abort();
    this.#attachment = new AbortController();
    for (const element of elements) this.#attach?.(element, this.#attachment.signal);
  }

  #warnOfMissing(): void {
    if (!this.#host.isConnected) return;
    const [name] = this.#references();
    for (const id of this.#ids.filter((each) => !findReference(this.#host, each))) {
      warn(
        this.#host,
        `${name} cannot be ${quote(id)}. Use the id of an element in the same tree.`,
      );
    }
  }
}
