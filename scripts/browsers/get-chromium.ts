import { join, resolve } from 'node:path';
import {
  canStart,
  installAdvice,
  installedChromium,
  isRoot,
} from '../../browser/launcher/installed-chromium.js';
import { downloadChrome, downloadedChrome } from './chrome-for-testing.js';
import { hasChromiumPackage, installSystemPackage, packageManager, run } from './system-package.js';
import { unpackedChromium, unpackPackage } from './unpacked-package.js';

export interface Chromium {
  readonly executablePath: string;
  readonly env?: NodeJS.ProcessEnv;
}

/** A place where a browser may be, and the way to put one there. */
export interface Source {
  readonly name: string;
  readonly find: () => Chromium | undefined | Promise<Chromium | undefined>;
  readonly fetch?: () => void | Promise<void>;
}

function startable(found: Chromium | undefined): Chromium | undefined {
  return found && canStart(found.executablePath, found.env) ? found : undefined;
}

/** In the order of preference. */
function usualSources(cache: string): Source[] {
  const manager = hasChromiumPackage() ? packageManager() : undefined;
  const [unpacked, downloaded] = [join(cache, 'debian'), join(cache, 'chrome-for-testing')];
  return [
    {
      name: `the chromium package, with ${manager}`,
      find(): Chromium | undefined {
        const executablePath = installedChromium();
        return executablePath ? { executablePath } : undefined;
      },
      fetch: isRoot && manager ? (): void => installSystemPackage(manager) : undefined,
    },
    {
      name: `the chromium package, to unpack in ${unpacked}`,
      find: () => startable(unpackedChromium(unpacked)),
      fetch: !isRoot && manager === 'apt-get' ? (): void => unpackPackage(unpacked) : undefined,
    },
    {
      name: `Chrome for Testing, into ${downloaded}`,
      find: async () => startable(await downloadedChrome(downloaded)),
      fetch(): Promise<void> {
        // A bare system lacks the libraries that it needs.
        const installDeps = isRoot && packageManager() === 'apt-get';
        if (installDeps) run('apt-get', ['update', '-qq']);
        return downloadChrome(downloaded, { installDeps });
      },
    },
  ];
}

/** A command's last words say why it failed. */
function reasonFor(error: unknown): string {
  return (error as Error).message.trim().split('\n').at(-1) ?? '';
}

/** Gives a browser that is here already. With none, it gets one, and says so. */
export async function getChromium(
  sources = usualSources(resolve('node_modules/.cache/browsers')),
  say = console.log,
): Promise<Chromium> {
  for (const { find } of sources) {
    const found = await find();
    if (found) return found;
  }
  for (const { name, find, fetch } of sources) {
    if (!fetch) continue;
    say(`No Chromium or Chrome found. Getting ${name}.`);
    try {
      await fetch();
      const found = await find();
      if (found) return found;
      say('That browser does not start on this system.');
    } catch (error) {
      say(`That failed: ${reasonFor(error)}`);
    }
  }
  throw new Error(installAdvice());
}
