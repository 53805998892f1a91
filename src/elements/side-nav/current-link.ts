import type { ReactiveController } from '@lit/reactive-element';
import type { SuruElement } from '../../core/suru-element.js';
import { closestAddress } from './closest-address.js';

/** Tells the mark that is set here from a router's, even in a clone of the markup. */
const ownMark = 'data-u-current';

function mark(link: Element, isCurrent: boolean): void {
  const wasCurrent = link.hasAttribute(ownMark);
  if (isCurrent === wasCurrent && (!isCurrent || link.ariaCurrent)) return;
  link.toggleAttribute(ownMark, isCurrent);
  link.ariaCurrent = isCurrent ? 'page' : null;
}

/** Keeps `aria-current` on the link to the current page, unless the page sets that itself. */
export class CurrentLink implements ReactiveController {
  readonly #host: SuruElement;
  readonly #address: () => string;
  #listening?: AbortController;
  #link?: Element;

  /** @param address Stands for the current page. If it is empty, the window's address does. */
  constructor(host: SuruElement, address: () => string) {
    this.#host = host;
    this.#address = address;
    host.addController(this);
  }

  hostConnected(): void {
    const host = this.#host;
    const view = host.ownerDocument.defaultView;
    const { signal } = (this.#listening = new AbortController());
    const update = (): void => host.requestUpdate();
    // Only the Navigation API reports a router's pushState(). Without it, look again after a click.
    const { navigation } = (view ?? {}) as { navigation?: EventTarget };
    navigation?.addEventListener('currententrychange', update, { signal });
    view?.addEventListener('popstate', update, { signal });
    if (!navigation)
      view?.addEventListener('click', () => setTimeout(update), { capture: true, signal });
    update();
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  hostUpdated(): void {
    const links = [...this.#host.querySelectorAll<HTMLAnchorElement>('a[href]')];
    const chosen = links.find((link) =>
      link.matches(`[aria-current]:not([aria-current=false], [${ownMark}])`),
    );
    const found = chosen ? undefined : this.#linkToPage(links);
    for (const link of links) mark(link, link === found);

    const current = chosen ?? found;
    const group = current?.closest('u-side-nav-group');
    // The user may close the group again, so only a new page opens it.
    if (current !== this.#link) group?.removeAttribute('collapsed');
    this.#link = current;
  }

  #linkToPage(links: readonly HTMLAnchorElement[]): HTMLAnchorElement | undefined {
    const page = this.#host.ownerDocument;
    const address = this.#address() || page.URL;
    if (!URL.canParse(address, page.baseURI)) return undefined;
    const addresses = links.map(({ href }) => href);
    return links[closestAddress(addresses, new URL(address, page.baseURI))];
  }
}
