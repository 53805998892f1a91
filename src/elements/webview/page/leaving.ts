import { pagesWithin, type Agent } from './agent.js';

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
