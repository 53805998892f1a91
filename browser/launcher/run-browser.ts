import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { passedPermissions } from './app-manifest.js';
import { serveApp } from './app-server.js';
import type { Chromium, DevtoolsPipe } from './devtools-pipe.js';
import { Downloads } from './downloads.js';
import { Frames } from './frames.js';
import {
  apartFromDesktop,
  appOrigin,
  installApp,
  isInstalled,
  manifestId,
  openApp,
  startChromium,
} from './isolated-app.js';
import { WindowChannel } from './window-channel.js';

export interface BrowserOptions {
  readonly chromium: Chromium;
  /** The package's `dist` folder. */
  readonly dist: string;
  readonly profile: string;
  readonly downloads: string;
  readonly address?: string | undefined;
  /** Closes the browser. */
  readonly signal?: AbortSignal;
  /** Is given the browser and the session of its window, once that is open. */
  readonly onOpen?: (browser: DevtoolsPipe, session: string) => void;
}

/** The profile remembers the app's server by this name. Its port is new at each start. */
const appHost = 'suru-browser.localhost';

/** Chromium's name for the app: the start of a double hash, written with the letters a to p. */
function appId(): string {
  const once = createHash('sha256').update(manifestId).digest();
  const digits = createHash('sha256').update(once).digest('hex').slice(0, 32);
  return digits.replace(/./g, (digit) => String.fromCharCode(97 + parseInt(digit, 16)));
}

function launchPath(address: string | undefined): string {
  return address ? `/?url=${encodeURIComponent(address)}` : '/';
}

/** Runs `use` with a new Chromium. Gives false if the profile is open in another one. */
async function withChromium(
  chromium: Chromium,
  profile: string,
  use: (browser: DevtoolsPipe) => Promise<void>,
): Promise<boolean> {
  const browser = startChromium(chromium, profile);
  const version = await browser
    .send<{ product: string }>('Browser.getVersion')
    .catch(() => undefined);
  if (!version) {
    // Chromium leaves its work to the one that has the profile, and ends.
    if ((await browser.ended) === 0) return false;
    throw new Error(`${chromium.executablePath} did not start. It said:\n${browser.log.trim()}`);
  }
  try {
    await use(browser);
    return true;
  } catch (cause) {
    const problem = `${version.product} could not open the browser. It may be too old.`;
    throw new Error(`${problem} ${(cause as Error).message}`, { cause });
  } finally {
    await browser.close();
  }
}

async function ensureInstalled(browser: DevtoolsPipe): Promise<void> {
  if (!(await isInstalled(browser))) await installApp(browser, `http://${appHost}/`);
}

/** The shell asks the user on each page's behalf. Otherwise Chromium would ask again for the app. */
async function grantPermissions(browser: DevtoolsPipe): Promise<void> {
  for (const name of passedPermissions) {
    const grant = { origin: appOrigin, permission: { name }, setting: 'granted' };
    await browser.send('Browser.setPermission', grant);
  }
}

async function showWindow(browser: DevtoolsPipe, options: BrowserOptions): Promise<void> {
  const { profile, signal } = options;
  await ensureInstalled(browser);
  await grantPermissions(browser);
  const session = await openApp(browser, launchPath(options.address));
  const window = new WindowChannel(browser, session);
  const frames = new Frames(browser, window);
  const downloads = new Downloads(browser, window, profile, options.downloads);
  await downloads.start();
  await window.guardClosing(async () => downloads.isBusy || frames.haveUnsavedWork());
  await window.listen({
    identifyFrames: (password, known) => frames.identify(password, known),
    holdCertificateErrors: (frame) => frames.holdCertificateErrors(frame),
    answerCertificate: (frame, eventId, isAccepted) =>
      frames.answerCertificate(frame, eventId, isAccepted),
    runJavaScript: (frame, code) => frames.runJavaScript(frame, code),
    inspect: (frame) => frames.inspect(frame),
    acceptDownload: (id) => downloads.accept(id),
    cancelDownload: (id) => downloads.cancel(id),
  });
  options.onOpen?.(browser, session);

  const aborted = new Promise((resolve) => signal?.addEventListener('abort', resolve));
  if (!signal?.aborted) await Promise.race([window.closed, browser.ended, aborted]);
  await browser.close();
  await downloads.clearUp();
}

function passToOpenWindow({ chromium, profile, address }: BrowserOptions): void {
  const args = [
    ...chromium.args,
    `--user-data-dir=${profile}`,
    // Otherwise the window gets a bar that warns of the flags that it was started with.
    '--test-type',
    `--app-id=${appId()}`,
    `--app-launch-url-for-shortcuts-menu-item=${appOrigin}${launchPath(address)}`,
  ];
  spawnSync(chromium.executablePath, args, { env: chromium.env, stdio: 'ignore' });
}

/** Shows the browser until its window is closed. If it is open already, that window gets the address. */
export async function runBrowser(options: BrowserOptions): Promise<'closed' | 'open already'> {
  const { profile } = options;
  // The profile holds the user's cookies.
  await mkdir(profile, { recursive: true, mode: 0o700 });
  const { server, origin } = await serveApp(options.dist);
  const args = [
    ...options.chromium.args,
    `--host-resolver-rules=MAP ${appHost} ${new URL(origin).host}`,
    // The pipe would have pages told that a program is using the browser, and it is a person.
    '--disable-blink-features=AutomationControlled',
  ];
  const chromium = { ...options.chromium, args };
  try {
    if (!existsSync(join(profile, 'Default'))) {
      const installer = apartFromDesktop(chromium, join(profile, 'Installer'));
      await withChromium(installer, profile, ensureInstalled);
    }
    const hasRun = await withChromium(chromium, profile, (browser) => showWindow(browser, options));
    if (!hasRun) passToOpenWindow(options);
    return hasRun ? 'closed' : 'open already';
  } finally {
    server.close().closeAllConnections();
  }
}
