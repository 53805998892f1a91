import { originOf } from '../addresses.js';
import type { EngineHost } from '../engine.js';
import { tryToAnswer, type ControlledFrame } from './controlled-frame-api.js';
import type { LaunchedFrame } from './controlled-launcher.js';

/** Turns a Controlled Frame's dialogs and wishes for permission into the view's requests. */
export function raiseRequests(
  frame: ControlledFrame,
  host: EngineHost,
  pageUrl: () => string,
  launched: LaunchedFrame | undefined,
): void {
  const answerFrame = (answer: () => void): unknown => frame.isConnected && tryToAnswer(answer);

  frame.addEventListener('dialog', (event) => {
    event.preventDefault();
    const { dialog, messageType: type, messageText: message, url } = event;
    const origin = originOf(url);
    const details =
      type === 'prompt'
        ? { type, origin, message, defaultText: event.defaultPromptText }
        : { type, origin, message };
    host.request<typeof type>(details, (answer) =>
      answerFrame(() => (answer ? dialog.ok(answer[0] ?? '') : dialog.cancel())),
    );
  });

  frame.addEventListener('permissionrequest', (event) => {
    event.preventDefault();
    const { permission, request } = event;
    const reply = (allowed: unknown): unknown =>
      answerFrame(() => (allowed ? request.allow() : request.deny()));
    const origin = originOf(
      request.origin ?? request.url ?? event.origin ?? event.url ?? pageUrl(),
    );
    if (permission === 'fullscreen') {
      reply(host.allowsFullScreen(origin));
    } else if (permission === 'clipboardSanitizedWrite') {
      // Chromium asks this only after a click or a key, when browsers let a page copy.
      reply(true);
    } else if (permission === 'download' && launched) {
      launched.expectDownload();
      reply(true);
    } else {
      host.request({ type: 'permission', origin, permission }, reply);
    }
  });
}
