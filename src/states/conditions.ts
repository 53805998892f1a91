import type { State } from './definitions.js';

/** Evaluates the `when` of states, and calls back when a media query among them changes. */
export class Conditions {
  readonly #onChange: () => void;
  readonly #queries = new Map<string, MediaQueryList>();

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** The name of the first state whose condition holds, or `''`. */
  firstMet(host: HTMLElement, states: readonly State[]): string {
    const holds = ({ when }: State): boolean | undefined =>
      typeof when === 'string' ? this.#matches(host, when) : when?.();
    return states.find(holds)?.name ?? '';
  }

  stop(): void {
    for (const query of this.#queries.values()) query.onchange = null;
    this.#queries.clear();
  }

  #matches(host: HTMLElement, media: string): boolean {
    const query = this.#queries.get(media) ?? host.ownerDocument.defaultView?.matchMedia(media);
    if (!query) return false;
    // A listener would keep a detached host alive. A plain host never says when it is attached.
    if (host.isConnected || !('addController' in host)) {
      query.onchange = this.#onChange;
      this.#queries.set(media, query);
    }
    return query.matches;
  }
}
