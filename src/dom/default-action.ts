/**
 * Runs `action` when the browser would run a default action: after every listener has had its
 * chance to cancel the event. Call it from a capturing listener.
 */
export function afterListeners(event: Event, action: () => void): void {
  const path = event.composedPath();
  const last = event.bubbles ? path.at(-1) : event.target;
  const listening = new AbortController();

  const finish = (): void => {
    listening.abort();
    clearTimeout(fallback);
    action();
  };
  // stopImmediatePropagation() skips even a listener that was added last.
  const fallback = setTimeout(finish);

  for (const target of path) {
    const finishIfLast = (seen: Event): void => {
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- the only way to see stopPropagation()
      if (seen === event && (target === last || event.cancelBubble)) finish();
    };
    target.addEventListener(event.type, finishIfLast, { signal: listening.signal });
  }
}
