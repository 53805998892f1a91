import { blank, isAllowed, isWebAddress, shownAddress, type AddressPolicy } from './addresses.js';
import type { PageState } from './engine.js';
import { clip, clipName, longest } from './limits.js';

export const blankPage: PageState = {
  url: blank,
  verified: true,
  title: '',
  icon: '',
  progress: null,
  history: [],
  historyIndex: -1,
  unavailable: ['find'],
};

/** The view's page fetches an icon, so it must not be one more way to reach a forbidden address. */
function usableIcon(icon: string, policy: AddressPolicy, self: string): string {
  if (icon.startsWith('data:image/')) return icon.length <= longest.icon ? icon : '';
  return isWebAddress(icon) && isAllowed(icon, policy, self) ? icon : '';
}

/** What an engine says of its page, cut down to what is safe to show. */
export function limitState(
  changes: Partial<PageState>,
  policy: AddressPolicy,
  self: string,
): Partial<PageState> {
  const { title, icon, history } = changes;
  return {
    ...changes,
    ...(title !== undefined && { title: clipName(title) }),
    ...(icon !== undefined && { icon: usableIcon(icon, policy, self) }),
    ...(history && {
      history: history.map(({ url, title }) => ({ url, title: clipName(title) })),
    }),
  };
}

export function limitHoveredLink(url: string): string {
  return clip(shownAddress(url), longest.message);
}

export function isSameState(first: PageState, second: PageState): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}
