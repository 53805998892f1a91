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
  const form = sourceElement?.closest('form');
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

  page.navigation.addEventListener('navigate', (navigation) => {
    const { destination, navigationType, downloadRequest } = navigation;
    listening?.abort();
    const leaves =
      !destination.sameDocument && navigationType !== 'traverse' && downloadRequest === null;
    if (!leaves || hasBeenAsked || !gestures.hasActed) return;
    const repeat = repeaterOf(page, navigation);
    const onBeforeUnload = (event: BeforeUnloadEvent): void => {
      if (!event.isTrusted || !wantsToStay(event)) return;
      agent.ask({ type: 'leaving', url: destination.url }, (answer) => {
        hasBeenAsked = !!answer;
        if (answer) repeat();
      });
    };
    // Added now, this comes after the page's own listeners.
    const { signal } = (listening = new AbortController());
    page.addEventListener('beforeunload', onBeforeUnload, { signal, once: true });
  });
}
