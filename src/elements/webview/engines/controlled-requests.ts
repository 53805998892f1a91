import { originOf } from '../addresses.js';
import type { EngineHost } from '../engine.js';
import { tryToAnswer, type ControlledFrame } from './controlled-frame-api.js';
import type { LaunchedFrame } from './controlled-launcher.js';

/** Chromium grants these only to a page that has the focus, which the view's dialog has taken. */
const needFocus = new Set(['clipboardReadWrite', 'pointerLock']);

/** Turns a Controlled Frame's dialogs and wishes for permission into the view's requests. */
export function raiseRequests(
  frame: ControlledFrame,
  host: EngineHost,
  pageUrl: () => string,
  launched: LaunchedFrame | undefined,
): void {
  const answerFrame = (answer: () => void): unknown => frame.isConnected && tryToAnswer(answer);

  function afterDialog(action: () => void): void {
    requestAnimationFrame(() => {
      frame.focus();
      requestAnimationFrame(action);
    });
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
      host.request({ type: 'permission', origin, permission }, (answer) => {
        if (answer && needFocus.has(permission)) afterDialog(() => reply(true));
        else reply(answer);
      });
    }
  });
}
