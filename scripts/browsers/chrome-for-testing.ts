import {
  Browser,
  detectBrowserPlatform,
  getInstalledBrowsers,
  install,
  resolveBuildId,
  type InstallOptions,
} from '@puppeteer/browsers';
import type { Chromium } from './get-chromium.js';

/** Fetches Chrome for Testing: the current stable one, from Google, unless the options name another. */
export async function downloadChrome(
  cacheDir: string,
  options: Partial<Pick<InstallOptions, 'baseUrl' | 'buildId' | 'installDeps'>>,
): Promise<void> {
  const platform = detectBrowserPlatform();
  if (!platform || (process.platform === 'linux' && process.arch !== 'x64')) {
    throw new Error(`there is none for ${process.platform} on ${process.arch}`);
  }
  const buildId = options.buildId ?? (await resolveBuildId(Browser.CHROME, platform, 'stable'));
  await install({ ...options, browser: Browser.CHROME, buildId, cacheDir });
}

export async function downloadedChrome(cacheDir: string): Promise<Chromium | undefined> {
  const newest = (await getInstalledBrowsers({ cacheDir })).at(-1);
  return newest && { executablePath: newest.executablePath };
}
