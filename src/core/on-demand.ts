import { retryLater } from '../dom/retry-later.js';
import { warn } from './warn.js';

type User = Element & { requestUpdate(): void };

/** What each element is waiting for, and its `updateComplete` with it. */
export const pendingLoads = new WeakMap<Element, Promise<unknown>>();

/** Code that is fetched when an element first needs it. `dist/suru.js` and the main entry have most already. */
export class OnDemand<Module> {
  module?: Module;

  readonly #load: () => Promise<Module>;
  readonly #users = new WeakSet<User>();

  constructor(load: () => Promise<Module>) {
    this.#load = load;
  }

  /** Gives the code if it is here. Otherwise it is fetched until it comes, and the element is then updated. */
  for(user: User, onFailure?: () => void): Module | undefined {
    if (this.module || this.#users.has(user)) return this.module;
    this.#users.add(user);
    const loading = this.#load().then(
      (module) => {
        this.module = module;
        user.requestUpdate();
      },
      (error: unknown) => {
        this.#users.delete(user);
        warn(user, `part of it did not load: ${String(error)}`);
        onFailure?.();
        retryLater(() => {
          if (user.isConnected && this.for(user, onFailure)) user.requestUpdate();
        });
      },
    );
    pendingLoads.set(user, Promise.all([pendingLoads.get(user), loading]));
    return undefined;
  }
}
