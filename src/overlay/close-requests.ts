interface CloseWatcherWindow {
  readonly CloseWatcher?: new (options: { signal: AbortSignal }) => EventTarget;
}

/**
 * Calls back for a request to close that comes as no key, such as Android's Back, until the signal.
 * Where a page cannot hear those, the browser goes back as usual.
 */
export function onCloseRequest(overlay: Element, callback: () => void, signal: AbortSignal): void {
  const page = overlay.ownerDocument;
  const CloseWatcher = (page.defaultView as CloseWatcherWindow | null)?.CloseWatcher;
  if (!CloseWatcher) return;

  // An Escape that gets this far unheard was kept by something inside, for its own use.
  let isKeyDown = false;
  const noteKey = (): void => {
    isKeyDown = true;
    setTimeout(() => (isKeyDown = false));
  };
  overlay.addEventListener('keydown', noteKey, { capture: true, signal });

  let isWatching = false;
  const watch = (): void => {
    if (isWatching) return;
    isWatching = true;
    new CloseWatcher({ signal }).addEventListener('cancel', (event) => {
      // A watcher outlasts one veto for each use of the page, so that the user is never trapped.
      isWatching = event.cancelable;
      event.preventDefault();
      if (!isKeyDown) callback();
    });
  };
  watch();
  for (const type of ['pointerup', 'input'])
    page.addEventListener(type, watch, { capture: true, signal });
}
