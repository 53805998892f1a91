import { quote, warn } from '../../core/warn.js';
import { readState, writeState, type SavedState } from './saved-state.js';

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
