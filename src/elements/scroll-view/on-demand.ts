import { warn } from '../../core/warn.js';

/** Fetches `<u-scroll-view>` for an element that can scroll natively until it arrives. */
export function loadScrollView(user: Element): void {
  if (customElements.get('u-scroll-view')) return;
  import('./define.js').catch((error: unknown) =>
    warn(user, `<u-scroll-view> did not load: ${String(error)}`),
  );
}
