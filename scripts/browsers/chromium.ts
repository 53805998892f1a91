import puppeteer, { type Browser, type LaunchOptions } from 'puppeteer-core';
import { isRoot } from '../../browser/launcher/installed-chromium.js';
import { getChromium, type Chromium } from './get-chromium.js';

let chromium: Promise<Chromium> | undefined;

export async function chromiumOptions(): Promise<Chromium & { args: string[] }> {
  const args = [
    '--disable-quic',
    '--disable-component-update',
    // Headless Chromium otherwise reports a device with no mouse.
    '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
    // Chromium refuses to start its sandbox as root.
    ...(isRoot ? ['--no-sandbox'] : []),
  ];
  return { ...(await (chromium ??= getChromium())), args };
}

/** Starts a headless Chromium, which is to open only the project's own pages. */
export async function launchChromium(options: LaunchOptions = {}): Promise<Browser> {
  const usual = await chromiumOptions();
  const args = [...usual.args, ...(options.args ?? [])];
  try {
    // Puppeteer takes some arguments out of the list that it is given.
    return await puppeteer.launch({ ...usual, ...options, args: [...args] });
  } catch (error) {
    // Containers, and Ubuntu for a browser outside its packages, forbid what the sandbox needs.
    if (!/usable sandbox|SUID sandbox|new namespace/.test(String(error))) throw error;
    console.log("This system does not allow Chromium's sandbox, so it runs without.");
    return puppeteer.launch({ ...usual, ...options, args: [...args, '--no-sandbox'] });
  }
}

/** Runs `use` with a headless Chromium, and closes it whatever happens. */
export async function withChromium<Result>(
  use: (browser: Browser) => Promise<Result>,
  args: string[] = [],
): Promise<Result> {
  const browser = await launchChromium({ args });
  try {
    return await use(browser);
  } finally {
    await browser.close();
  }
}
