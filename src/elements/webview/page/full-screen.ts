import type { Agent } from './agent.js';

/** Lets the view refuse a page's `requestFullscreen()` before anything has changed on the screen. */
export function askForFullScreen(agent: Agent): void {
  const { page } = agent;
  const { prototype } = page.Element;
  const { requestFullscreen } = prototype as {
    requestFullscreen?: (this: Element, options?: FullscreenOptions) => Promise<void>;
  };
  let isViewListening = false;
  agent.on('ask-for-full-screen', () => (isViewListening = true));
  // An iPhone has no such method, and pages test for it.
  if (!requestFullscreen) return;

  prototype.requestFullscreen = function (options): Promise<void> {
    const enter = (): Promise<void> => requestFullscreen.call(this, options);
    // The browser will refuse these, so there is nothing to ask.
    const isHopeless = !page.document.fullscreenEnabled || !page.navigator.userActivation.isActive;
    if (!isViewListening || isHopeless) return enter();
    return new page.Promise((resolve, reject) => {
      agent.ask({ type: 'full-screen' }, (answer) => {
        if (answer) resolve(enter());
        else reject(new page.TypeError('Full screen was refused.'));
      });
    });
  };
}
