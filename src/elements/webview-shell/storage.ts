import { quote, warn } from '../../core/warn.js';
import { isRecord } from '../../tokens/reading/faults.js';

// The format of what a shell keeps under its `storage-key`.

const formatVersion = 1;

/** The settings that the user's menu changes for every tab. */
export const savedSettings = [
  'javascriptEnabled',
  'autoLoadImages',
  'fullScreenSupportEnabled',
  'cacheEnabled',
  'errorPageEnabled',
  'autoLoadIconsForPage',
  'touchIconsEnabled',
  'pdfViewerEnabled',
] as const;

export type SavedSetting = (typeof savedSettings)[number];

interface SavedTab {
  readonly url: string;
  readonly zoomFactor: number;
  readonly title?: string | undefined;
}

export interface SavedState {
  /** Only those that the user has changed, so that the page's attributes hold for the rest. */
  readonly settings: Partial<Record<SavedSetting, boolean>>;
  readonly tabs: readonly SavedTab[];
  readonly currentIndex: number;
}

function isTab(value: unknown): value is SavedTab {
  return isRecord(value) && typeof value.url === 'string' && typeof value.zoomFactor === 'number';
}

function writeState(state: SavedState): string {
  return JSON.stringify({ version: formatVersion, ...state });
}

/** Throws an error that says what is wrong. */
function readState(json: string): SavedState {
  const data: unknown = JSON.parse(json);
  if (!isRecord(data) || typeof data.version !== 'number') throw new Error('it has no version');
  const { version, settings, tabs, currentIndex } = data;
  if (version !== formatVersion) {
    throw new Error(`its version is ${version}, and this release reads ${formatVersion}`);
  }
  if (!isRecord(settings) || Object.values(settings).some((value) => typeof value !== 'boolean')) {
    throw new Error('its settings are not all true or false');
  }
  if (!Array.isArray(tabs) || !tabs.every(isTab)) throw new Error('its tabs are malformed');
  if (!Number.isInteger(currentIndex)) throw new Error('it has no current tab');
  return { settings, tabs, currentIndex: currentIndex as number };
}

/** Takes one tab away for each of the others that has its address. */
function without(tabs: readonly SavedTab[], others: readonly SavedTab[]): SavedTab[] {
  const rest = [...tabs];
  for (const other of others) {
    const index = rest.findIndex(({ url }) => url === other.url);
    if (index >= 0) rest.splice(index, 1);
  }
  return rest;
}

export type StorageProblem = 'storageUnreadable' | 'storageUnavailable';

/**
 * One key of local storage. It keeps the tabs that other windows have put there, and never writes over
 * what it could not read, unless told to.
 */
export class ShellStorage {
  readonly key: string;

  readonly #host: Element;
  readonly #onProblem: (problem: StorageProblem) => void;
  /** The stored tabs that are this window's: those that it opened with, or last wrote. */
  #ownTabs?: readonly SavedTab[] | undefined;
  /** The text of the last write, even a failed one, which is not worth repeating. */
  #attempted?: string;
  #problem?: StorageProblem | undefined;

  constructor(host: Element, key: string, onProblem: (problem: StorageProblem) => void) {
    this.#host = host;
    this.key = key;
    this.#onProblem = onProblem;
  }

  get hasSavedState(): boolean {
    return !!this.#ownTabs && !this.#problem;
  }

  /** Reads the state. Tabs that this window does not open are kept as another window's would be. */
  read(opensTabs: boolean): SavedState | undefined {
    const state = this.#peek() ?? undefined;
    this.#ownTabs = opensTabs ? state?.tabs : undefined;
    return state;
  }

  write(state: SavedState): void {
    const json = writeState(state);
    if (json === this.#attempted || this.#problem === 'storageUnreadable') return;
    this.#attempted = json;
    // Another window, perhaps with a later release, may have written since.
    const found = this.#peek();
    if (found === undefined) return;
    try {
      const settings = { ...found?.settings, ...state.settings };
      const tabs = [...state.tabs, ...without(found?.tabs ?? [], this.#ownTabs ?? [])];
      this.#storage.setItem(this.key, writeState({ ...state, settings, tabs }));
      this.#ownTabs = state.tabs;
      this.#problem = undefined;
    } catch (error) {
      this.#report('storageUnavailable', error);
    }
  }

  /** Two windows may open the same stored tab. When one closes it, the other's must stay stored. */
  putBackMissing(state: SavedState): void {
    const found = this.#peek();
    if (!found || without(state.tabs, found.tabs).length === 0) return;
    this.#attempted = '';
    this.write(state);
  }

  replaceWith(state: SavedState): void {
    this.#storage.removeItem(this.key);
    this.#problem = undefined;
    this.#attempted = '';
    this.write(state);
  }

  /** Gives null if nothing is stored, and undefined if what is there cannot be read. */
  #peek(): SavedState | null | undefined {
    let json: string | null;
    try {
      json = this.#storage.getItem(this.key);
    } catch (error) {
      this.#report('storageUnavailable', error);
      return undefined;
    }
    try {
      return json === null ? null : readState(json);
    } catch (error) {
      this.#report('storageUnreadable', error);
      return undefined;
    }
  }

  get #storage(): Storage {
    return (this.#host.ownerDocument.defaultView as Window).localStorage;
  }

  #report(problem: StorageProblem, error: unknown): void {
    if (problem === this.#problem) return;
    this.#problem = problem;
    const what =
      problem === 'storageUnreadable' ? 'cannot be read, and is left as it is' : 'cannot be used';
    warn(this.#host, `storage-key ${quote(this.key)} ${what}: ${(error as Error).message}`);
    this.#onProblem(problem);
  }
}
