import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { tsImport } from 'tsx/esm/api';
import { IsolatedAppLauncher } from './isolated-app-launcher.js';
import { WebKitLauncher } from './webkit-launcher.js';

const browsers = (name) => tsImport(`../../../scripts/browsers/${name}.ts`, import.meta.url);
const { chromiumOptions } = await browsers('chromium');
const { findProgram } = await browsers('find-program');

function required(variable, names, debianPackages) {
  const path = findProgram(variable, names);
  if (path) return path;
  throw new Error(
    `No ${names[0]} found. Install it (Debian: ${debianPackages}), or set ${variable}.`,
  );
}

/** Otherwise the browser reports each request and issue to Puppeteer, which slows every page. */
const unwatched = { networkEnabled: false, issuesEnabled: false };

const launchers = {
  chromium: () =>
    chromeLauncher({ puppeteer, launchOptions: { ...chromiumOptions(), ...unwatched } }),

  firefox: () =>
    chromeLauncher({
      puppeteer,
      launchOptions: {
        ...unwatched,
        browser: 'firefox',
        executablePath: required('FIREFOX_PATH', ['firefox', 'firefox-esr'], 'firefox-esr'),
        extraPrefsFirefox: {
          // Headless Firefox otherwise reports a device with no mouse.
          'ui.primaryPointerCapabilities': 6,
          'ui.allPointerCapabilities': 6,
          // Every page loads the same large scripts, so they are kept compiled from the first.
          'dom.script_loader.navigation_cache': true,
          'dom.script_loader.bytecode_cache.strategy': -1,
        },
      },
    }),

  'isolated-app': () => new IsolatedAppLauncher(),

  webkit: () =>
    new WebKitLauncher(
      required('XVFB_RUN_PATH', ['xvfb-run'], 'xvfb xauth'),
      required('WEBKIT_DRIVER_PATH', ['WebKitWebDriver'], 'webkit2gtk-driver'),
    ),
};

export function launcherFor(engine) {
  try {
    if (Object.hasOwn(launchers, engine)) return launchers[engine]();
    throw new Error(
      `TEST_BROWSER cannot be "${engine}". Use ${Object.keys(launchers).join(', ')}.`,
    );
  } catch (error) {
    // What to install matters here, and a stack trace would bury it.
    console.error(error.message);
    process.exit(1);
  }
}
