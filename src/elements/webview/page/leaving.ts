import { pagesWithin, type Agent } from './agent.js';
import { postForm } from './post-form.js';

function wantsToStay(event: BeforeUnloadEvent): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- pages still object this way
  return event.defaultPrevented || !!event.returnValue;
}

function fireBeforeUnload(page: Window): BeforeUnloadEvent {
  const event = page.document.createEvent('BeforeUnloadEvent');
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- this event has no constructor
  event.initEvent('beforeunload', false, true);
  page.dispatchEvent(event);
  return event;
}

/** Tells the view when the page wants the user to be asked before it goes. */
export function answerLeaving(agent: Agent): void {
  const { page, send, gestures } = agent;

  // A frame that is removed gets no `beforeunload` from the browser, so the view asks for one.
  agent.on('leave', ({ id }) => {
    const events = pagesWithin(page).map(fireBeforeUnload);
    // As in a browser, a page that the user has not touched has nothing of theirs to lose.
    send({ type: 'result', id, values: [events.some(wantsToStay) && gestures.hasActed] });
  });

  page.addEventListener('beforeunload', (event) => {
    if (!event.isTrusted || !gestures.hasActed) return;
    page.setTimeout(() => wantsToStay(event) && send({ type: 'objected' }));
  });
}

/** Gives a function that starts a navigation again. */
function repeaterOf(page: Window, event: NavigateEvent): () => void {
  const { destination, navigationType, formData, sourceElement } = event;
  const form = sourceElement?.matches('form')
    ? sourceElement
    : (sourceElement as HTMLButtonElement | null)?.form;
  const enctype = sourceElement?.getAttribute('formenctype') ?? form?.getAttribute('enctype');
  return () => {
    if (formData) postForm(page, destination.url, enctype ?? null, formData);
    else if (navigationType === 'reload') page.location.reload();
    else page.location[navigationType === 'replace' ? 'replace' : 'assign'](destination.url);
  };
}

/**
 * A Controlled Frame leaves its page whatever the page says. So when the page objects to one of its own
 * navigations, the view cancels the request and asks the user, and this starts it again if they agree.
 */
export function askBeforeLeaving(agent: Agent): void {
  const { page, gestures } = agent;
  let hasBeenAsked = false;
  let listening: AbortController | undefined;
  agent.on('cleared', () => (hasBeenAsked = true));

  page.addEventListener('beforeunload', (event) => {
    if (!event.isTrusted || !hasBeenAsked) return;
    hasBeenAsked = false;
    // The page has had its `beforeunload` for this navigation already.
    event.stopImmediatePropagation();
  });

  /** Listens anew each time, so as to come after the page's own listeners. */
  function listen(pages: Window[], url: string, repeat?: () => void, stop?: () => void): void {
    listening?.abort();
    const { signal } = (listening = new AbortController());
    const onBeforeUnload = (event: BeforeUnloadEvent): void => {
      if (!event.isTrusted || hasBeenAsked || !gestures.hasActed || !wantsToStay(event)) return;
      listening?.abort();
      if (stop) setTimeout(stop);
      agent.ask({ type: 'leaving', url }, (answer) => {
        hasBeenAsked = !!answer;
        if (answer) repeat?.();
      });
    };
    for (const each of pages) each.addEventListener('beforeunload', onBeforeUnload, { signal });
  }

  // No event comes before the `beforeunload` of `history.back()`.
  const listenForHistoryStep = (): void => listen([page], '');
  for (const type of ['click', 'keydown']) page.addEventListener(type, listenForHistoryStep, true);

  page.navigation.addEventListener('navigate', (navigation) => {
    const { destination, navigationType, downloadRequest, formData } = navigation;
    const leaves =
      !destination.sameDocument && navigationType !== 'traverse' && downloadRequest === null;
    if (hasBeenAsked) listening?.abort();
    if (!leaves || hasBeenAsked) return;
    // The view never sees what a service worker answers. A form is let go, as it may have been sent on.
    const { serviceWorker } = page.navigator as Partial<Navigator>;
    const stop = serviceWorker?.controller && !formData ? (): void => page.stop() : undefined;
    listen(pagesWithin(page), destination.url, repeaterOf(page, navigation), stop);
  });
}
