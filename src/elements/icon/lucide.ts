import { retryLater } from '../../dom/retry-later.js';
import { announceChange, registry } from './store.js';

/** A file that does not exist fails as an outage does, so it is not asked for without end. */
const mostFailures = 3;

/** By address. A file's own script adds its icon. */
const requests = new Map<string, Promise<unknown>>();
const failures = new Map<string, number>();

/** A page from `file://` may import no module, and Trusted Types let no other page add a script. */
function run(address: string): Promise<unknown> {
  if (!address.startsWith('file:'))
    return import(/* @vite-ignore */ /* webpackIgnore: true */ address);
  return new Promise((onload, onerror) => {
    document.head.append(
      Object.assign(document.createElement('script'), { src: address, onload, onerror }),
    );
  });
}

async function request(address: string): Promise<void> {
  const count = failures.get(address) ?? 0;
  try {
    // Some browsers remember that a module failed, and would not ask for the same address again.
    await run(count > 0 ? `${address}?${count}` : address);
  } catch {
    failures.set(address, count + 1);
    if (count + 1 >= mostFailures && navigator.onLine) return;
    retryLater(() => {
      requests.delete(address);
      announceChange();
    });
  }
}

/** The file that a name such as `lucide:funnel` asks for. Other text must not become an address. */
export function lucideFileOf(name: string): string | undefined {
  const [, stem] = /^lucide:([a-z\d-]+)$/.exec(name) ?? [];
  return stem && `${stem}.js`;
}

/** Fetches one of Lucide's icons, once for all who ask. Settles when it has come or failed. */
export function fetchLucideIcon(name: string): Promise<unknown> | undefined {
  const file = lucideFileOf(name);
  if (!file || !registry.folder) return undefined;
  const address = new URL(registry.folder + file, document.baseURI).href;
  if (!requests.has(address)) requests.set(address, request(address));
  return requests.get(address);
}
