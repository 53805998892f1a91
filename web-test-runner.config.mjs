import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { launcherFor } from './test/harness/runner/launchers.js';
import { bundlePlugin } from './test/harness/runner/bundle-plugin.js';
import { devtoolsPlugin } from './test/harness/runner/devtools-plugin.js';
import { fileChooserPlugin } from './test/harness/runner/file-chooser-plugin.js';
import { inputPlugin } from './test/harness/runner/input-plugin.js';
import { pagesPlugin } from './test/harness/runner/pages-plugin.js';
import { sitesPlugin } from './test/harness/runner/sites-plugin.js';
import { totalsReporter } from './test/harness/runner/totals-reporter.js';

const engine = process.env.TEST_BROWSER ?? 'chromium';

const appOnly = 'test/elements/webview/controlled-frame.test.ts';

export default {
  files:
    engine === 'isolated-app'
      ? ['test/elements/webview/conformance/*.test.ts', appOnly]
      : ['test/**/*.test.ts', `!${appOnly}`],
  browsers: [await launcherFor(engine)],
  // Real input needs the one focused page.
  concurrency: 1,
  // The runner takes "localhost" and "127.0.0.1" to mean every interface.
  hostname: '127.1',
  nodeResolve: true,
  browserStartTimeout: 90_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 20_000 } },
  plugins: [
    esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json' }),
    bundlePlugin(),
    devtoolsPlugin(),
    fileChooserPlugin(),
    inputPlugin(),
    pagesPlugin(),
    sitesPlugin(),
  ],
  reporters: [
    defaultReporter({ reportTestProgress: process.stdout.isTTY }),
    totalsReporter(engine),
  ],
  // Without a <head>, the runner puts its own tags before the doctype, which means quirks mode.
  testRunnerHtml: (testFramework) => `<!doctype html>
    <html lang="en" data-engine="${engine}" data-thorough="${!!process.env.TEST_THOROUGH}">
      <head><title>Tests</title></head>
      <body style="margin: 0">
        <script>globalThis.litIssuedWarnings = new Set(['dev-mode']);</script>
        <script type="module" src="${testFramework}"></script>
      </body>
    </html>`,
};
