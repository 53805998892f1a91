import { homedir } from 'node:os';
import { join } from 'node:path';
import puppeteer, { type Browser, type LaunchOptions } from 'puppeteer-core';
import { findProgram } from './find-program.js';
import { packagedChromium } from './packaged-chromium.js';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

function usualPlaces(): string[] {
  const { PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programFiles86 } = process.env;
  const windows = [PROGRAMFILES, programFiles86, LOCALAPPDATA].flatMap((root) =>
    root
      ? ['Google/Chrome', 'Chromium'].map((app) => join(root, app, 'Application/chrome.exe'))
      : [],
  );
  const macOS = ['/', homedir()].flatMap((root) =>
    ['Google Chrome', 'Chromium'].map((app) =>
      join(root, `Applications/${app}.app/Contents/MacOS/${app}`),
    ),
  );
  const linux = ['/usr/bin/chromium', '/opt/google/chrome/chrome', '/snap/bin/chromium'];
  return [...linux, ...macOS, ...windows];
}

function installedOrPackaged(): LaunchOptions {
  const executablePath = findProgram('CHROME_PATH', names, usualPlaces());
  if (executablePath) return { executablePath, headless: true };
  if (process.platform === 'linux' && process.arch === 'x64') return packagedChromium();

  const commands: Partial<Record<NodeJS.Platform, string>> = {
    darwin: 'brew install --cask google-chrome',
    win32: 'winget install Google.Chrome',
    linux: 'sudo apt install chromium',
  };
  throw new Error(
    'No Chromium or Chrome found. Install Chrome from https://www.google.com/chrome/ ' +
      `(or run: ${commands[process.platform] ?? 'pkg install chromium'}), ` +
      'or set CHROME_PATH to one that you have.',
  );
}

export function chromiumOptions(): LaunchOptions {
  const options = installedOrPackaged();
  const args = [
    '--disable-quic',
    '--disable-component-update',
    // Headless Chromium otherwise reports a device with no mouse.
    '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
    // Chromium refuses to start its sandbox as root.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  return { ...options, args: [...args, ...(options.args ?? [])] };
}

/** Runs `use` with a headless Chromium, and closes it whatever happens. */
export async function withChromium<Result>(
  use: (browser: Browser) => Promise<Result>,
  extraArgs: string[] = [],
): Promise<Result> {
  const { args = [], ...options } = chromiumOptions();
  const browser = await puppeteer.launch({ ...options, args: [...args, ...extraArgs] });
  try {
    return await use(browser);
  } finally {
    await browser.close();
  }
}
