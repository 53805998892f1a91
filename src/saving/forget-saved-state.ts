import { forgottenPrefixes, nameOf } from './state-store.js';

/**
 * Removes all that `save-state` has kept under keys that start with `prefix`, or under any key.
 * What an element was about to store is dropped too. It gives false if the browser forbids storage.
 */
export function forgetSavedState(prefix = ''): boolean {
  forgottenPrefixes.push(prefix);
  try {
    const names = Object.keys(localStorage).filter((name) => name.startsWith(nameOf(prefix)));
    for (const name of names) localStorage.removeItem(name);
    return true;
  } catch {
    return false;
  }
}
