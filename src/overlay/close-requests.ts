interface CloseWatcherWindow {
  readonly CloseWatcher?: new (options: { signal: AbortSignal }) => EventTarget;
}

/**
 * Calls back for a request to close that is not a key press, such as Android's Back, until the signal.
 * With no `CloseWatcher`, the browser goes back as usual.
 */
export function onCloseRequest(overlay: Element, callback: () => void, signal: AbortSignal): void {
  const page = overlay.ownerDocument;
  const CloseWatcher = (page.defaultView as CloseWatcherWindow | null)?.CloseWatcher;
  if (!CloseWatcher) return;

  // Escape makes such a request too, if something inside stopped the key for its own use. Ignore that.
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
      // The browser allows one veto for each user activation, and then destroys the watcher.
      isWatching = event.cancelable;
      event.preventDefault();
      if (!isKeyDown) callback();
    });
  };
  watch();
  for (const type of ['pointerup', 'input'])
    page.addEventListener(type, watch, { capture: true, signal });
}
