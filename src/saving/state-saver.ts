import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import { afterScripts } from '../dom/after-scripts.js';
import { forgottenPrefixes, loadState, storeState } from './state-store.js';

export interface SavingHost extends HTMLElement, Pick<ReactiveControllerHost, 'addController'> {
  readonly saveState: string;
  readonly isHydrated: boolean;
}

/** Puts back one part of what was stored, which may be anything. Gives false if that cannot be done yet. */
export type Restorer = (stored: unknown) => boolean;

interface SavingOptions {
  /** The events by which the user outranks what they did last time. */
  readonly outrankedBy?: readonly string[];
  readonly onForgotten?: () => void;
}

/** In milliseconds. Storing is slow, so it waits for more changes. */
const storingDelay = 250;

/** Keeps parts of an element's state under its `saveState`, and puts them back on the next visit. */
export class StateSaver implements ReactiveController {
  readonly #host: SavingHost;
  readonly #restorers: Readonly<Record<string, Restorer>>;
  readonly #onForgotten: (() => void) | undefined;
  #key = '';
  /** What is stored, and has not been put back yet, as when the content is still to come. */
  readonly #awaited = new Map<string, unknown>();
  #unstored?: Record<string, unknown>;
  #storing?: AbortController;
  #isRestoring = false;
  #forgottenCount = forgottenPrefixes.length;

  constructor(
    host: SavingHost,
    restorers: Readonly<Record<string, Restorer>>,
    { outrankedBy = ['pointerdown', 'wheel', 'keydown'], onForgotten }: SavingOptions = {},
  ) {
    this.#onForgotten = onForgotten;
    this.#host = host;
    this.#restorers = restorers;
    host.addController(this);
    for (const type of outrankedBy) {
      host.addEventListener(type, () => this.#awaited.clear(), { capture: true, passive: true });
    }
  }

  hostUpdated(): void {
    queueMicrotask(() => this.restore());
  }

  hostDisconnected(): void {
    this.#store();
  }

  /** Tries again to put back whatever is awaited. */
  restore(): void {
    const host = this.#host;
    if (this.#isRestoring || !host.isConnected || !host.isHydrated) return;
    this.dropForgotten();
    if (host.saveState !== this.#key && afterScripts(host.ownerDocument, () => this.restore()))
      this.#load();
    this.#isRestoring = true;
    try {
      for (const [name, stored] of this.#awaited) {
        if (this.#restorers[name]?.(stored) ?? true) this.#awaited.delete(name);
      }
    } finally {
      this.#isRestoring = false;
    }
  }

  /** With `undefined`, the part is forgotten. Nothing takes the place of a part that is still awaited. */
  save(name: string, value: unknown): void {
    const host = this.#host;
    this.dropForgotten();
    if (!this.#key || this.#key !== host.saveState || this.#awaited.has(name)) return;
    this.#unstored = { ...this.#unstored, [name]: value };
    if (this.#storing) return;

    const { signal } = (this.#storing = new AbortController());
    const timer = setTimeout(this.#store, storingDelay);
    signal.addEventListener('abort', () => clearTimeout(timer));
    host.ownerDocument.addEventListener('visibilitychange', this.#store, { signal });
    host.ownerDocument.defaultView?.addEventListener('pagehide', this.#store, { signal });
  }

  #load(): void {
    this.#store();
    this.#key = this.#host.saveState;
    this.#awaited.clear();
    const parts = this.#key ? loadState(this.#host, this.#key) : {};
    for (const [name, stored] of Object.entries(parts)) this.#awaited.set(name, stored);
  }

  /** Takes in the calls of `forgetSavedState()` since the last look. */
  dropForgotten(): void {
    const prefixes = forgottenPrefixes.slice(this.#forgottenCount);
    this.#forgottenCount = forgottenPrefixes.length;
    if (!prefixes.some((prefix) => this.#key.startsWith(prefix))) return;
    this.#awaited.clear();
    this.#unstored = undefined;
    this.#onForgotten?.();
  }

  readonly #store = (): void => {
    this.dropForgotten();
    this.#storing?.abort();
    if (this.#unstored) storeState(this.#host, this.#key, this.#unstored);
    this.#storing = this.#unstored = undefined;
  };
}
