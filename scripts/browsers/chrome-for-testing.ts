import {
  Browser,
  detectBrowserPlatform,
  getInstalledBrowsers,
  install,
  resolveBuildId,
} from '@puppeteer/browsers';
import type { Chromium } from './get-chromium.js';

/** Fetches the current stable Chrome for Testing, from Google unless a mirror is given. */
export async function downloadChrome(
  cacheDir: string,
  mirror?: { baseUrl: string; buildId: string },
): Promise<void> {
  const platform = detectBrowserPlatform();
  if (!platform || (process.platform === 'linux' && process.arch !== 'x64')) {
    throw new Error(`there is none for ${process.platform} on ${process.arch}`);
  }
  const buildId = mirror?.buildId ?? (await resolveBuildId(Browser.CHROME, platform, 'stable'));
  await install({ browser: Browser.CHROME, buildId, cacheDir, baseUrl: mirror?.baseUrl });
}

export async function downloadedChrome(cacheDir: string): Promise<Chromium | undefined> {
  const newest = (await getInstalledBrowsers({ cacheDir })).at(-1);
  return newest && { executablePath: newest.executablePath };
}
