import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';

/** Gives the document a title while the host is in it, and restores the old one afterwards. */
export class DocumentTitle implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #text: () => string;
  #change?: { readonly page: Document; readonly before: string; readonly given: string };

  constructor(host: ReactiveElement, text: () => string) {
    this.#host = host;
    this.#text = text;
    host.addController(this);
  }

  hostUpdated(): void {
    const { ownerDocument: page, isConnected } = this.#host;
    if (!isConnected || !this.#text()) {
      this.hostDisconnected();
      return;
    }
    const before = this.#change?.before ?? page.title;
    page.title = this.#text();
    // The document tidies the spaces in it.
    this.#change = { page, before, given: page.title };
  }

  hostDisconnected(): void {
    const change = this.#change;
    this.#change = undefined;
    if (change && change.page.title === change.given) change.page.title = change.before;
  }
}
