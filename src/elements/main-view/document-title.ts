import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';

/** Gives the document a title while the host is in it, and then the one that it had before. */
export class DocumentTitle implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #text: () => string;
  #loan?: { readonly page: Document; readonly before: string; readonly given: string };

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
    const before = this.#loan?.before ?? page.title;
    page.title = this.#text();
    // The document tidies the spaces in it.
    this.#loan = { page, before, given: page.title };
  }

  hostDisconnected(): void {
    const loan = this.#loan;
    this.#loan = undefined;
    if (loan && loan.page.title === loan.given) loan.page.title = loan.before;
  }
}
