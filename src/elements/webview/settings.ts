import { quote, warn } from '../../core/warn.js';
import { splitList } from '../../util/split-list.js';
import { originPattern, type AddressPolicy } from './addresses.js';
import type { Capability, WebSettings } from './engine.js';

export const settingNames = [
  'javascriptEnabled',
  'autoLoadImages',
  'fullScreenSupportEnabled',
  'offTheRecord',
  'cacheEnabled',
  'probeEnabled',
  'customDialogs',
  'errorPageEnabled',
  'autoLoadIconsForPage',
  'touchIconsEnabled',
  'pdfViewerEnabled',
  'screenCaptureEnabled',
  'ignoreCertificateErrors',
] as const;

/** A web view's settings, and which of them its engine obeys. */
export interface ViewSettings extends Element, WebSettings, AddressPolicy {
  can(capability: Capability): boolean;
}

const restrictions = [
  ['javascriptEnabled', false],
  ['autoLoadImages', false],
  ['cacheEnabled', false],
  ['pdfViewerEnabled', false],
  ['offTheRecord', true],
  ['ignoreCertificateErrors', true],
] as const;

/** Warns of settings that the engine will not honour. */
export function checkSettings(view: ViewSettings): void {
  for (const [name, value] of restrictions) {
    if (view[name] !== value || view.can(name)) continue;
    const problem = `${name} cannot be ${String(value)} with this engine in this browser`;
    warn(view, `${problem}, and is ignored.`);
  }
  for (const entry of splitList(view.allowedOrigins)) {
    if (originPattern(entry, '')) continue;
    warn(
      view,
      `allowedOrigins (allowed-origins) cannot hold ${quote(entry)}, which allows nothing. ` +
        'Use self, or origins such as https://example.com and https://*.example.com.',
    );
  }
}

/** A document's permissions are fixed when it loads. Only full screen can be revoked without a reload. */
export function needsNewPage(used: WebSettings, wanted: WebSettings): boolean {
  return (
    used.javascriptEnabled !== wanted.javascriptEnabled ||
    used.offTheRecord !== wanted.offTheRecord ||
    used.screenCaptureEnabled !== wanted.screenCaptureEnabled ||
    (wanted.fullScreenSupportEnabled && !used.fullScreenSupportEnabled)
  );
}
