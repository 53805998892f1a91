import { startTestRunner } from '@web/test-runner';
import { configFor } from '../../../web-test-runner.config.mjs';

/** Runs test files in browsers, and says whether they passed. */
export async function runInBrowsers(files) {
  const runner = await startTestRunner({
    config: await configFor(files),
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
  });
  // It has said why it could not start.
  if (!runner) return false;
  // Otherwise the browsers would outlive an interrupted run.
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => runner.stop(new Error('The tests were interrupted.')));
  }
  return new Promise((resolve) => runner.on('stopped', resolve));
}
