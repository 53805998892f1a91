import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { whenLoaded } from '../dom/when-loaded.js';
import { slotNames } from './box-holder.js';
import { allLines, type LineSource } from './line.js';

function isHolder(node: Node): boolean {
  return Object.values(slotNames).some(({ holder }) => holder === (node as Partial<Element>).slot);
}

/** Updates the host when the page changes its children, but not when the engine does. */
export class ChildWatcher implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #source: () => LineSource;
  #observer?: MutationObserver;

  constructor(host: ReactiveElement, source: () => LineSource) {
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

  /** Handles changes that have not been reported yet. */
  check(): void {
    this.#onChanges(this.#observer?.takeRecords() ?? []);
  }

  #onChanges(records: MutationRecord[]): void {
    const host = this.#host;
    const isByPage = ({ target, addedNodes, removedNodes }: MutationRecord): boolean =>
      target === host
        ? ![...addedNodes, ...removedNodes].every(isHolder)
        : target.parentNode === host && !isHolder(target);
    const lostLines = (): boolean =>
      allLines(this.#source()).some(({ box }) => !host.contains(box));
    if (records.length > 0 && (records.some(isByPage) || lostLines())) host.requestUpdate();
  }
}
