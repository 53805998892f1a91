import { emit } from '../core/emit.js';
import { afterListeners } from '../dom/default-action.js';
import { hasModifier } from '../dom/keys.js';

export function linkIn(event: Event): HTMLAnchorElement | undefined {
  return event
    .composedPath()
    .find((node): node is HTMLAnchorElement => !!(node as Partial<Element>).matches?.('a[href]'));
}

/** False for a click that asks for a new tab or a download, which is always the browser's. */
export function staysInWindow(click: MouseEvent, link: HTMLAnchorElement): boolean {
  const isPlain = !hasModifier(click) && !click.shiftKey;
  return isPlain && !link.matches('[download], [target]:not([target=""], [target=_self])');
}

/** Whether a link is one that fires `u-navigate`. */
export function isAnnounced(link: Element): boolean {
  const { host } = link.getRootNode() as Partial<ShadowRoot>;
  return !!(
    host?.matches('u-button, u-card, u-listitem') || link.closest('u-side-nav, u-breadcrumbs')
  );
}

/** Offers a link that is being followed to the application's router. Says whether the browser is still to follow it. */
export function offerNavigation(
  host: Element,
  click: MouseEvent,
  link: HTMLAnchorElement,
): boolean {
  const detail = { href: link.getAttribute('href') ?? '', url: link.href };
  const options = { bubbles: true, composed: true, cancelable: true };
  const isOurs = !staysInWindow(click, link) || emit(host, 'u-navigate', detail, options);
  if (!isOurs) click.preventDefault();
  return isOurs;
}

/** Does that for each click on one of an element's own links, unless a listener cancels the click. */
export function offerLinks(host: HTMLElement, isOwn: (link: HTMLAnchorElement) => boolean): void {
  const onClick = (click: MouseEvent): void => {
    const link = linkIn(click);
    if (!link || !isOwn(link)) return;
    afterListeners(click, () => click.defaultPrevented || offerNavigation(host, click, link));
  };
  host.addEventListener('click', onClick, { capture: true });
}

declare global {
  interface HTMLElementEventMap {
    'u-navigate': CustomEvent<{ href: string; url: string }>;
  }
}
