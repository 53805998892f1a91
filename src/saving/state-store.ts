import { quote, warn } from '../core/warn.js';
import { sharedState } from '../util/shared-state.js';

/** Raise it, and read the older ones too, whenever what is stored changes its shape. */
const version = 1;

type Parts = Partial<Record<string, unknown>>;

function storageOf(element: Element): Storage {
  return (element.ownerDocument.defaultView as Window).localStorage;
}

export const nameOf = (key: string): string => `suru-state:${key}`;

/** What `forgetSavedState()` has been given, in order, for elements that hold a state in memory. */
export const forgottenPrefixes = sharedState<string[]>('forgotten-states', []);

/** Gives nothing for a state that must be left as it is. */
function partsOf(element: Element, key: string): Parts | undefined {
  const say = (fault: string): void => warn(element, `the state ${quote(key)} ${fault}`);
  try {
    const stored = JSON.parse(
      storageOf(element).getItem(nameOf(key)) ?? `{"version":${version},"parts":{}}`,
    ) as Parts;
    if (typeof stored.version === 'number' && stored.version > version) {
      say('is from a later version of the library, and is neither used nor changed.');
      return undefined;
    }
    if (stored.version !== version || Object(stored.parts) !== stored.parts)
      throw new Error('It has another form.');
    return stored.parts as Parts;
  } catch (error) {
    say(`cannot be read: ${String(error)}`);
    return {};
  }
}

export function loadState(element: Element, key: string): Parts {
  return partsOf(element, key) ?? {};
}

/** Changes some parts of a state, and removes those that are `undefined`. */
export function storeState(element: Element, key: string, changes: Parts): void {
  const stored = partsOf(element, key);
  if (!stored) return;
  const parts = { ...stored, ...changes };
  try {
    if (Object.values(parts).every((part) => part === undefined))
      storageOf(element).removeItem(nameOf(key));
    else storageOf(element).setItem(nameOf(key), JSON.stringify({ version, parts }));
  } catch (error) {
    warn(element, `the state ${quote(key)} cannot be saved: ${String(error)}`);
  }
}
