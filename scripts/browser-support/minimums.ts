import { readFileSync } from 'node:fs';
import type { BrowserName } from '@mdn/browser-compat-data';
import type { Minimums } from './compat-data.js';

const page = 'docs/limits.md';
const browsers: BrowserName[] = ['chrome', 'firefox', 'safari'];

/** The oldest supported versions. They are read from the manual, so that it cannot be wrong. */
export function readMinimums(): Minimums {
  const text = readFileSync(page, 'utf8');
  return new Map(
    browsers.map((browser) => {
      const row = new RegExp(String.raw`^\| ${browser}\b[^|\d]*\| ([\d.]+) +\|`, 'im');
      const [, version] = row.exec(text) ?? [];
      if (!version) throw new Error(`${page} has no table row with the oldest ${browser}.`);
      return [browser, version];
    }),
  );
}
