import { emit } from '../../core/emit.js';
import type { Address } from './addresses.js';

/** Gives each page the query of its address. */
export class Queries {
  readonly #given = new WeakMap<HTMLElement, string>();
  readonly #unannounced = new Set<HTMLElement & { query: URLSearchParams }>();

  give(page: HTMLElement, { rest }: Address): void {
    const query = new URLSearchParams(rest.split('#')[0]);
    if (this.#given.get(page) === query.toString()) return;
    this.#given.set(page, query.toString());
    this.#unannounced.add(Object.assign(page, { query }));
  }

  /** Call this once the pages and the browser's address agree, since a listener may navigate. */
  announce(): void {
    for (const page of this.#unannounced) {
      this.#unannounced.delete(page);
      emit(page, 'u-query-changed', { query: page.query }, { bubbles: true });
    }
  }
}
