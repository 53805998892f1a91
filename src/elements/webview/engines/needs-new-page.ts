import type { WebSettings } from '../engine.js';

/** A document's rights are fixed as it loads. Only full screen can be taken away afterwards. */
export function needsNewPage(used: WebSettings, wanted: WebSettings): boolean {
  return (
    used.javascriptEnabled !== wanted.javascriptEnabled ||
    used.offTheRecord !== wanted.offTheRecord ||
    (wanted.fullScreenSupportEnabled && !used.fullScreenSupportEnabled)
  );
}
