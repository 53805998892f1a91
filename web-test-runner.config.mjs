import { availableParallelism } from 'node:os';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { apiWitnessPlugin } from './test/harness/runner/api-check.js';
import { devtoolsPlugin } from './test/harness/runner/devtools-plugin.js';
import { fileChooserPlugin } from './test/harness/runner/file-chooser-plugin.js';
import { inputPlugin } from './test/harness/runner/input-plugin.js';
import { browsersFor } from './test/harness/runner/launchers.js';
import { builtLibrary, libraryFromSource } from './test/harness/runner/library.js';
import { outagePlugin } from './test/harness/runner/outage-plugin.js';
import { pagesPlugin } from './test/harness/runner/pages-plugin.js';
import { engine, needsBuild } from './test/harness/runner/selection.js';
import { sitesPlugin } from './test/harness/runner/sites-plugin.js';
import { testFilesPlugin } from './test/harness/runner/test-files-plugin.js';
import { totalsReporter } from './test/harness/runner/totals-reporter.js';

/** Tests wait for frames about half the time, so a core can serve two browsers. */
const browserCount = Number(process.env.TEST_JOBS) || Math.min(2 * availableParallelism(), 8);

// Without a <head>, the runner puts its own tags before the doctype, which means quirks mode.
const pageFor = (shard) => (testFramework) => `<!doctype html>
  <html lang="en" data-engine="${engine}" data-shard="${shard}">
    <head><title>Tests</title></head>
    <body style="margin: 0">
      <script>globalThis.litIssuedWarnings = new Set(['dev-mode']);</script>
      <script type="module" src="${testFramework}"></script>
    </body>
  </html>`;

/** With few files, the tests of each are dealt out among browsers. A fourth would not pay its way. */
function groupsFor(files) {
  const count = files.length <= browserCount ? Math.min(browserCount, 3) : 1;
  return Array.from({ length: count }, (_, index) => {
    const name = `${index + 1}/${count}`;
    return { name, files, testRunnerHtml: pageFor(name) };
  });
}

/** Web Test Runner's settings for the files that `npm test` has chosen. */
export async function configFor(files) {
  const library = files.some(needsBuild) ? builtLibrary() : libraryFromSource();
  return {
    groups: groupsFor(files),
    browsers: [await browsersFor(engine, browserCount)],
    // The runner takes "localhost" and "127.0.0.1" to mean every interface.
    hostname: '127.1',
    nodeResolve: true,
    browserStartTimeout: 90_000,
    testsStartTimeout: 60_000,
    testsFinishTimeout: 300_000,
    testFramework: { config: { timeout: 60_000 } },
    plugins: [
      esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json' }),
      testFilesPlugin(files),
      library.plugin,
      apiWitnessPlugin(),
      devtoolsPlugin(),
      fileChooserPlugin(),
      inputPlugin(),
      outagePlugin(),
      pagesPlugin(library),
      sitesPlugin(library),
    ],
    reporters: [
      defaultReporter({ reportTestProgress: process.stdout.isTTY === true }),
      totalsReporter(engine),
    ],
  };
}
