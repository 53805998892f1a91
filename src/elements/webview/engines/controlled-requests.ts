import { blank, originOf } from '../addresses.js';
import type { EngineHost } from '../engine.js';
import { consumeGesture } from '../page/protocol.js';
import { evaluateIn, type ControlledFrame } from './controlled-frame-api.js';

/** Turns what a Controlled Frame asks into the view's requests. */
export function raiseRequests(
  frame: ControlledFrame,
  host: EngineHost,
  pageUrl: () => string,
): void {
  /** Chromium throws when it is answered about a page that has gone. */
  function tryToAnswer(answer: () => void): void {
    try {
      if (frame.isConnected) answer();
    } catch {
      // Nobody is waiting any more.
    }
  }

  frame.addEventListener('dialog', (event) => {
    event.preventDefault();
    const { dialog, messageType: type, messageText: message, url } = event;
    const origin = originOf(url);
    const details =
      type === 'prompt'
        ? { type, origin, message, defaultText: event.defaultPromptText }
        : { type, origin, message };
    host.request<typeof type>(details, (answer) =>
      tryToAnswer(() => (answer ? dialog.ok(answer[0] ?? '') : dialog.cancel())),
    );
  });

  frame.addEventListener('permissionrequest', (event) => {
    event.preventDefault();
    const { permission, request } = event;
    const reply = (allowed: unknown): void =>
      tryToAnswer(() => (allowed ? request.allow() : request.deny()));
    const asker = request.origin ?? request.url ?? event.origin ?? event.url ?? pageUrl();
    if (permission === 'fullscreen') reply(host.settings.fullScreenSupportEnabled);
    else host.request({ type: 'permission', origin: originOf(asker), permission }, reply);
  });

  frame.addEventListener('newwindow', (event) => {
    event.preventDefault();
    tryToAnswer(() => event.window.discard());
    // Chromium gives this for an address that it will not open, and no page could reach it.
    if (event.targetUrl.startsWith(blank)) return;
    const url = pageUrl();
    // The event does not say who started it. The agent does, from a world that the page cannot reach.
    void evaluateIn(frame, `globalThis.${consumeGesture}?.()`).then((isConsumed) => {
      const details = {
        type: 'new-window',
        origin: originOf(url),
        url: event.targetUrl,
        background: event.windowOpenDisposition === 'new_background_tab',
        userInitiated: isConsumed === true,
      } as const;
      host.request(details, () => undefined);
    });
  });
}
