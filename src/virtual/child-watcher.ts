import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { whenLoaded } from '../dom/when-loaded.js';
import type { HolderNames } from './box-holder.js';
import { allLines, type LineSource } from './line.js';

/** Updates the host when the page changes its children, but not when the engine does. */
export class ChildWatcher implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #source: () => LineSource;
  readonly #holders: readonly HolderNames[];
  #observer?: MutationObserver;

  constructor(host: ReactiveElement, source: () => LineSource, holders: readonly HolderNames[]) {
    this.#host = host;
    this.#source = source;
    this.#holders = holders;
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
    const isHolder = (node: Node): boolean =>
      this.#holders.some(({ slot }) => slot === (node as Partial<Element>).slot);
    const isByPage = ({ target, addedNodes, removedNodes }: MutationRecord): boolean =>
      target === host
        ? ![...addedNodes, ...removedNodes].every(isHolder)
        : target.parentNode === host && !isHolder(target);
    const lostLines = (): boolean =>
      allLines(this.#source()).some(({ box }) => !host.contains(box));
    if (records.length > 0 && (records.some(isByPage) || lostLines())) host.requestUpdate();
  }
}
