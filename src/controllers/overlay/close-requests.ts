interface CloseWatcherWindow {
  readonly CloseWatcher?: new (options: { signal: AbortSignal }) => EventTarget;
}

/**
 * Calls back for a request to close that comes as no key, such as Android's Back, until the signal.
 * Where a page cannot hear those, the browser goes back as usual.
 */
export function onCloseRequest(page: Document, callback: () => void, signal: AbortSignal): void {
  const CloseWatcher = (page.defaultView as CloseWatcherWindow | null)?.CloseWatcher;
  if (!CloseWatcher) return;
  new CloseWatcher({ signal }).addEventListener('cancel', (event) => {
    // The watcher must outlast a veto. The signal ends it otherwise.
    event.preventDefault();
    callback();
  });
}
