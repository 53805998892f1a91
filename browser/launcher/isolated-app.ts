import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { DevtoolsPipe, type Chromium } from './devtools-pipe.js';

/** An app in developer mode may choose its id, which only has to be well formed. */
export const appOrigin = `isolated-app://${'a'.repeat(55)}c`;
export const manifestId = `${appOrigin}/`;

/** In milliseconds. */
const windowTimeout = 30_000;

/** Starts a Chromium that can run an Isolated Web App. */
export function startChromium(chromium: Chromium, profile: string): DevtoolsPipe {
  const args = [
    ...chromium.args,
    `--user-data-dir=${profile}`,
    '--enable-features=IsolatedWebApps,IsolatedWebAppDevMode',
    '--no-first-run',
    '--no-default-browser-check',
    '--no-startup-window',
  ];
  return new DevtoolsPipe({ ...chromium, args });
}

/**
 * The same Chromium with no window, and with a folder of its own for a home. Installing an app adds it
 * to the desktop's menu, where it would not work, since it needs its server.
 */
export function apartFromDesktop(chromium: Chromium, home: string): Chromium {
  const folders = {
    HOME: home,
    XDG_DATA_HOME: join(home, 'data'),
    XDG_CONFIG_HOME: join(home, 'config'),
  };
  return {
    ...chromium,
    args: [...chromium.args, '--headless', '--password-store=basic', '--use-mock-keychain'],
    env: { ...(chromium.env ?? process.env), ...folders },
  };
}

export function isInstalled(browser: DevtoolsPipe): Promise<boolean> {
  return browser.send('PWA.getOsAppState', { manifestId }).then(
    () => true,
    () => false,
  );
}

/** The app's files go on coming from that server. */
export async function installApp(browser: DevtoolsPipe, server: string): Promise<void> {
  await browser.send('PWA.install', { manifestId, installUrlOrBundleUrl: server });
}

/** Opens the app's window, and gives the id of a session with it. */
export async function openApp(browser: DevtoolsPipe, path: string): Promise<string> {
  await browser.send('PWA.launch', { manifestId, url: appOrigin + path });
  for (const deadline = Date.now() + windowTimeout; Date.now() < deadline;) {
    const targets = await browser.targets();
    const window = targets.find(({ type, url }) => type !== 'tab' && url.startsWith(appOrigin));
    if (window) return browser.attach(window.targetId);
    await delay(50);
  }
  throw new Error("The app's window never appeared.");
}
