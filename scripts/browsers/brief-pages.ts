/** With these, each page would get a new process, and the unseen toolbar would load pages too. */
const slowFeatures = [
  'BackForwardCache',
  'ProactivelySwapBrowsingInstance',
  'RenderDocument',
  'SpareRendererForSitePerProcess',
  'InitialWebUI',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxPopup',
];

/** Chromium's arguments for a check that opens many pages, each for a moment. */
export const forBriefPages: string[] = [
  `--disable-features=${slowFeatures.join()}`,
  // A page is gone before optimised code would repay its compiling, and makes much brief garbage.
  '--js-flags=--no-turbofan --no-maglev --min-semi-space-size=32',
];
