import { setTimeout as delay } from 'node:timers/promises';
import { chromiumOptions } from './chromium.js';
import { DevtoolsPipe } from './devtools-pipe.js';

/** An app in developer mode may choose its id, which only has to be well formed. */
export const appOrigin = `isolated-app://${'a'.repeat(55)}c`;

interface Target {
  targetId: string;
  type: string;
  url: string;
}

export interface IsolatedApp {
  readonly browser: DevtoolsPipe;
  /** Sends a DevTools command to the app's window. */
  send<Result>(method: string, params?: object): Promise<Result>;
  /** Resolves once the user has closed that window. */
  closed(): Promise<void>;
}

async function findWindow(browser: DevtoolsPipe): Promise<Target | undefined> {
  const { targetInfos } = await browser.send<{ targetInfos: Target[] }>('Target.getTargets');
  return targetInfos.find(({ type, url }) => type !== 'tab' && url.startsWith(appOrigin));
}

async function untilClosed(browser: DevtoolsPipe): Promise<void> {
  while (await findWindow(browser).catch(() => undefined)) await delay(500);
}

async function appWindow(browser: DevtoolsPipe): Promise<string> {
  for (let attempt = 0; attempt < 300; attempt++) {
    const page = await findWindow(browser);
    if (page) return page.targetId;
    await delay(100);
  }
  throw new Error('Its window never appeared.');
}

/** Starts Chromium, installs the Isolated Web App that a loopback server gives, and opens it. */
export async function launchIsolatedApp(
  server: string,
  { headless = true, path = '/', args = [] as string[] } = {},
): Promise<IsolatedApp> {
  const { executablePath, args: usual, env } = await chromiumOptions();
  const flags = [
    '--enable-features=IsolatedWebApps,IsolatedWebAppDevMode',
    '--no-first-run',
    '--no-default-browser-check',
    '--disable-background-networking',
    '--disable-sync',
    '--password-store=basic',
    headless ? '--headless' : '--no-startup-window',
  ];
  const browser = new DevtoolsPipe(executablePath, [...usual, ...flags, ...args], env);
  try {
    const manifestId = `${appOrigin}/`;
    await browser.send('PWA.install', { manifestId, installUrlOrBundleUrl: server });
    await browser.send('PWA.launch', { manifestId, url: appOrigin + path });
    const { sessionId } = await browser.send<{ sessionId: string }>('Target.attachToTarget', {
      targetId: await appWindow(browser),
      flatten: true,
    });
    return {
      browser,
      send: (method, params) => browser.send(method, params, sessionId),
      closed: () => untilClosed(browser),
    };
  } catch (cause) {
    await browser.close();
    throw new Error(`Chromium did not open the Isolated Web App. ${String(cause)}`, { cause });
  }
}
