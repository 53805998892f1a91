#!/usr/bin/env node
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { addressFromInput } from '../../src/elements/webview-shell/user-input.js';
import { blank, isWebAddress } from '../../src/elements/webview/addresses.js';
import { usualDownloads, usualProfile } from './folders.js';
import { installAdvice, installedChromium, isRoot } from './installed-chromium.js';
import { runBrowser } from './run-browser.js';

const usage = `Usage: suru-browser [options] [address]

Opens a web browser, with the tabs that it had last time.

  --profile <folder>    Where cookies, tabs and settings are kept
  --downloads <folder>  Where downloads are saved
  -h, --help            Shows this text

It needs Chromium or Chrome. Set CHROME_PATH to choose one.`;

function readAddress(words: string[]): string | undefined {
  if (words.length === 0) return undefined;
  if (words.length > 1) throw new Error(`Give one address, not ${words.length}.`);
  const [typed = ''] = words;
  const address = addressFromInput(typed);
  if (address && (isWebAddress(address) || address === blank)) return address;
  throw new Error(
    `"${typed}" is not a web address. Give one such as example.com or http://localhost:8080.`,
  );
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      profile: { type: 'string' },
      downloads: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) {
    console.log(usage);
    return;
  }
  const address = readAddress(positionals);
  const executablePath = installedChromium();
  if (!executablePath) throw new Error(installAdvice());
  if (isRoot)
    console.warn('Chromium has no sandbox under root, so open only sites that you trust.');

  const ending = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => ending.abort());
  const outcome = await runBrowser({
    chromium: { executablePath, args: isRoot ? ['--no-sandbox'] : [] },
    // The build puts this file in dist/browser.
    dist: fileURLToPath(new URL('..', import.meta.url)),
    profile: resolve(values.profile || usualProfile(executablePath)),
    downloads: resolve(values.downloads || usualDownloads()),
    address,
    signal: ending.signal,
  });
  if (outcome === 'open already') console.log('Opened in the window that was there already.');
}

try {
  await main();
} catch (error) {
  console.error(`suru-browser: ${(error as Error).message}`);
  process.exitCode = 1;
}
