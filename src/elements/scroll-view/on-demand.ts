import { OnDemand } from '../../core/on-demand.js';

const scrollView = new OnDemand(() => import('./define.js'));

/** Fetches `<u-scroll-view>` for an element that can scroll natively until it arrives. */
export function loadScrollView(user: Parameters<typeof scrollView.for>[0]): void {
  if (!customElements.get('u-scroll-view')) scrollView.for(user);
}
