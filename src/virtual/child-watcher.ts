import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { whenLoaded } from '../dom/when-loaded.js';
import { places } from './box-holder.js';
import { allRows, type RowSource } from './line.js';

function isOwn(node: Node): boolean {
  return Object.values(places).some(({ holder }) => holder === (node as Partial<Element>).slot);
}

/** Updates a list when the page changes its children, but not when the list itself does. */
export class ChildWatcher implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #source: () => RowSource;
  #observer?: MutationObserver;

  constructor(host: ReactiveElement, source: () => RowSource) {
    this.#host = host;
    this.#source = source;
    host.addController(this);
  }

  hostConnected(): void {
    const host = this.#host;
    this.#observer ??= new MutationObserver((records) => this.#onChanges(records));
    this.#observer.observe(host, {
      subtree: true,
      childList: true,
      attributeFilter: ['slot', 'hidden', 'data-index'],
    });
    // Nothing reports what the parser puts into a template.
    if (host.ownerDocument.readyState === 'loading') whenLoaded(host, () => host.requestUpdate());
  }

  /** Takes in changes that have not been reported yet. */
  check(): void {
    this.#onChanges(this.#observer?.takeRecords() ?? []);
  }

  #onChanges(records: MutationRecord[]): void {
    const host = this.#host;
    const isNews = ({ target, addedNodes, removedNodes }: MutationRecord): boolean =>
      target === host
        ? ![...addedNodes, ...removedNodes].every(isOwn)
        : target.parentNode === host && !isOwn(target);
    const lostRows = (): boolean => allRows(this.#source()).some(({ box }) => !host.contains(box));
    if (records.length > 0 && (records.some(isNews) || lostRows())) host.requestUpdate();
  }
}
