import { delay } from '../../../dom/timers.js';
import type { EngineHost } from '../engine.js';
import type { Report } from '../page/protocol.js';

/** In milliseconds. A page in another process may report a click before the browser does. */
const activationLag = 150;

/** The destinations that `background` alone does not tell apart. */
const otherWindows = ['window', 'dialog'] as const;

/** Raises the request for a window that a framed page wants to open. */
export async function requestWindow(
  report: Report<'open'>,
  origin: string,
  host: EngineHost,
): Promise<void> {
  const { url, background, byUser } = report;
  // A click in a frame activates the pages around it too, which the page cannot fake.
  const { userActivation } = navigator;
  if (byUser && !userActivation.isActive) await delay(activationLag);
  const isOnShow = host.container.checkVisibility({ visibilityProperty: true });
  const userInitiated = byUser && userActivation.isActive && isOnShow;
  const destination = otherWindows.find((each) => each === report.destination);
  host.request(
    { type: 'new-window', origin, url, background, userInitiated, destination },
    () => undefined,
  );
}
