import type { PageWindow } from './agent.js';

function addMeta({ document }: PageWindow, attributes: Partial<HTMLMetaElement>): void {
  document.querySelector('head')?.append(Object.assign(document.createElement('meta'), attributes));
}

/** The referrer policy of a link or form, if that tells less than a page's usually does. */
export function discretionOf(source: Element): string | undefined {
  if (source.matches('[rel~=noreferrer i]')) return 'no-referrer';
  const policy = source.getAttribute('referrerpolicy') ?? '';
  return /^(no-referrer|(same-|strict-)?origin)$/i.test(policy) ? policy : undefined;
}

/**
 * Goes to another document with no new history entry. Called from the view's own window,
 * `location.replace()` would name the view's page as the referrer.
 */
export function leaveFor(page: PageWindow, url: string, referrerPolicy?: string): void {
  if (referrerPolicy) addMeta(page, { name: 'referrer', content: referrerPolicy });
  const { navigation } = page as Partial<Window>;
  if (navigation) {
    const { committed, finished } = navigation.navigate(url, { history: 'replace' });
    // They reject when the user stops the load.
    void Promise.allSettled([committed, finished]);
  } else if (page !== window && page.document.readyState === 'complete') {
    addMeta(page, { httpEquiv: 'refresh', content: `0;url=${url}` });
  } else {
    page.location.replace(url);
  }
}
