// Fails if something that users load has outgrown its budget.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { formPage, oneButton, table, upFrontBytes } from './size.js';

function fileBytes(file: string): number {
  return gzipSync(readFileSync(file)).length;
}

/** What it is, its gzipped bytes, and the most that it may have. */
const sizes: [string, number, number][] = [
  ['One button', await upFrontBytes(oneButton['suru-elements']), 20_000],
  [
    "The form page, against Material Web's",
    await upFrontBytes(formPage['suru-elements']),
    await upFrontBytes(formPage['Material Web']),
  ],
  ['A table', await upFrontBytes(table['suru-elements']), 78_000],
  ['dist/suru.js', fileBytes('dist/suru.js'), 355_000],
  ['dist/suru.css', fileBytes('dist/suru.css'), 9_500],
  ['dist/autoload.js', fileBytes('dist/autoload.js'), 6_000],
  ['dist/webview-bridge.js', fileBytes('dist/webview-bridge.js'), 12_000],
];

for (const [name, bytes, budget] of sizes) {
  console.log(`${name}: ${bytes} of ${budget} bytes${bytes > budget ? ', over budget' : ''}`);
  if (bytes > budget) process.exitCode = 1;
}
