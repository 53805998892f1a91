import puppeteer from 'puppeteer-core';
import { forBriefPages } from '../../../scripts/browsers/brief-pages.js';
import { chromiumOptions, launchChromium } from '../../../scripts/browsers/chromium.js';
import { findProgram } from '../../../browser/launcher/find-program.js';
import { BrowserPool } from './browser-pool.js';
import { IsolatedAppLauncher } from './isolated-app-launcher.js';
import { PuppeteerLauncher } from './puppeteer-launcher.js';
import { WebKitLauncher } from './webkit-launcher.js';

function required(variable, names, debianPackages) {
  const path = findProgram(variable, names);
  if (path) return path;
  throw new Error(
    `No ${names[0]} found. Install it (Debian: ${debianPackages}), or set ${variable}.`,
  );
}

const firefoxPreferences = {
  // Headless Firefox otherwise reports a device with no mouse.
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,
  // Every page loads the same large scripts, so they are kept compiled from the first.
  'dom.script_loader.navigation_cache': true,
  'dom.script_loader.bytecode_cache.strategy': -1,
  // A page is gone before optimised code would repay its compiling, and makes much brief garbage.
  'javascript.options.ion': false,
  'javascript.options.mem.nursery.min_kb': 32_768,
  // Nobody will look for these pages in the history, or start a process that was kept ready.
  'places.history.enabled': false,
  'dom.ipc.processPrelaunch.enabled': false,
  'browser.sessionhistory.max_total_viewers': 0,
};

/** It scrolls to where it expects a finger to be, which depends on how busy the machine is. */
const touchPrediction = 'ResamplingScrollEvents';

const launchers = {
  async chromium() {
    // It may have to be fetched, which must not count against the time for starting it.
    await chromiumOptions();
    const args = [...forBriefPages, `--disable-features=${touchPrediction}`];
    return new PuppeteerLauncher('Chromium', (options) => launchChromium({ ...options, args }));
  },

  firefox() {
    const settings = {
      browser: 'firefox',
      executablePath: required('FIREFOX_PATH', ['firefox', 'firefox-esr'], 'firefox-esr'),
      extraPrefsFirefox: firefoxPreferences,
    };
    return new PuppeteerLauncher('Firefox', (options) =>
      puppeteer.launch({ ...options, ...settings }),
    );
  },

  'isolated-app': () => new IsolatedAppLauncher(),

  webkit: () =>
    new WebKitLauncher(
      required('XVFB_PATH', ['Xvfb'], 'xvfb'),
      required('WEBKIT_DRIVER_PATH', ['WebKitWebDriver'], 'webkit2gtk-driver'),
    ),
};

export async function browsersFor(engine, count) {
  if (!Object.hasOwn(launchers, engine)) {
    throw new Error(
      `TEST_BROWSER cannot be "${engine}". Use ${Object.keys(launchers).join(', ')}.`,
    );
  }
  return new BrowserPool(await Promise.all(Array.from({ length: count }, launchers[engine])));
}
