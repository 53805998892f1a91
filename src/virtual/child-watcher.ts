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
    // A deep copy of the host has copies of the holders, which have no shadow root and belong to nothing.
    for (const child of host.querySelectorAll(':scope > [style*=contents]')) {
      if (this.#isHolder(child) && !child.shadowRoot) child.remove();
    }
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

  readonly #isHolder = (node: Node): boolean =>
    this.#holders.some(({ slot }) => slot === (node as Partial<Element>).slot);

  #onChanges(records: MutationRecord[]): void {
    const host = this.#host;
    const isByPage = ({ target, addedNodes, removedNodes }: MutationRecord): boolean =>
      target === host
        ? ![...addedNodes, ...removedNodes].every(this.#isHolder)
        : target.parentNode === host && !this.#isHolder(target);
    const lostLines = (): boolean =>
      allLines(this.#source()).some(({ box }) => !host.contains(box));
    if (records.length > 0 && (records.some(isByPage) || lostLines())) host.requestUpdate();
  }
}
