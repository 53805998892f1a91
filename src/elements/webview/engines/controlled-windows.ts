import { blank, originOf } from '../addresses.js';
import type { EngineHost, OpenedWindow } from '../engine.js';
import { consumeGesture } from '../page/protocol.js';
import type { WindowDestination } from '../requests/types.js';
import {
  evaluateIn,
  tryToAnswer,
  type ControlledFrame,
  type FrameEvents,
} from './controlled-frame-api.js';
import type { LaunchedFrame } from './controlled-launcher.js';

const destinations = new Map<string, WindowDestination>([
  ['new_background_tab', 'background-tab'],
  ['new_window', 'window'],
  ['new_popup', 'dialog'],
]);

/** A window that Chromium has made for a page, and holds until it is given a frame. */
export class ControlledWindow implements OpenedWindow {
  readonly #window: FrameEvents['newwindow']['window'];

  constructor(window: FrameEvents['newwindow']['window']) {
    this.#window = window;
  }

  /** Gives false if the window has gone. */
  attachTo(frame: ControlledFrame): boolean {
    return tryToAnswer(() => this.#window.attach(frame));
  }

  discard(): void {
    tryToAnswer(() => this.#window.discard());
  }
}

/** Turns the windows that a Controlled Frame's page opens into the view's requests. */
export function raiseWindows(
  frame: ControlledFrame,
  host: EngineHost,
  pageUrl: () => string,
  launched: LaunchedFrame | undefined,
): void {
  async function raise(event: FrameEvents['newwindow']): Promise<void> {
    const opened = new ControlledWindow(event.window);
    // Chromium gives this for an address that it will not open.
    if (event.targetUrl === `${blank}#blocked`) {
      opened.discard();
      return;
    }
    const origin = originOf(pageUrl());
    const handler = launched?.handlerFor(event.targetUrl);
    const destination = destinations.get(event.windowOpenDisposition) ?? 'tab';
    // The event does not say who started it. The agent does, from a world that the page cannot reach.
    const userInitiated = (await evaluateIn(frame, `globalThis.${consumeGesture}?.()`)) === true;
    const details = {
      type: 'new-window',
      origin,
      url: handler ?? event.targetUrl,
      background: destination === 'background-tab',
      destination,
      userInitiated,
    } as const;
    if (handler) {
      opened.discard();
      host.request(details, () => undefined);
    } else {
      host.requestWindow(details, opened);
    }
  }

  frame.addEventListener('newwindow', (event) => {
    event.preventDefault();
    void raise(event);
  });
}
