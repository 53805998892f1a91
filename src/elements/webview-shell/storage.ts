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
] as const;

export type SavedSetting = (typeof savedSettings)[number];

interface SavedTab {
  readonly url: string;
  readonly zoomFactor: number;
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

export type StorageProblem = 'storageUnreadable' | 'storageUnavailable';

/** One key of local storage. It never writes over what it could not read, unless told to. */
export class ShellStorage {
  readonly key: string;

  readonly #host: Element;
  readonly #onProblem: (problem: StorageProblem) => void;
  /** The text that was last read or written. */
  #known: string | null = null;
  /** The text of the last write, even a failed one, which is not worth repeating. */
  #attempted?: string;
  #problem?: StorageProblem | undefined;

  constructor(host: Element, key: string, onProblem: (problem: StorageProblem) => void) {
    this.#host = host;
    this.key = key;
    this.#onProblem = onProblem;
  }

  get hasSavedState(): boolean {
    return this.#known !== null && !this.#problem;
  }

  read(): SavedState | undefined {
    let json: string | null;
    try {
      json = this.#storage.getItem(this.key);
    } catch (error) {
      this.#report('storageUnavailable', error);
      return undefined;
    }
    try {
      const state = json === null ? undefined : readState(json);
      this.#known = json;
      return state;
    } catch (error) {
      this.#report('storageUnreadable', error);
      return undefined;
    }
  }

  write(state: SavedState): void {
    const json = writeState(state);
    if (json === this.#attempted || this.#problem === 'storageUnreadable') return;
    this.#attempted = json;
    try {
      // Another window, perhaps with a later release, may have written since.
      const found = this.#storage.getItem(this.key);
      if (found !== null && found !== this.#known && !this.read()) return;
      this.#storage.setItem(this.key, (this.#known = json));
      this.#problem = undefined;
    } catch (error) {
      this.#report('storageUnavailable', error);
    }
  }

  replaceWith(state: SavedState): void {
    this.#storage.removeItem(this.key);
    this.#problem = undefined;
    this.#attempted = '';
    this.write(state);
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
