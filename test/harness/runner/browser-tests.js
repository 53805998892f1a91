import { startTestRunner } from '@web/test-runner';
import { configFor } from '../../../web-test-runner.config.mjs';

/** Runs test files in browsers, and says whether they passed. */
export async function runInBrowsers(files) {
  const config = await configFor(files);
  const runner = await startTestRunner({
    config,
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
  });
  // It has said why it could not start.
  if (!runner) return false;
  // The runner leaves its browsers, and their profiles, behind when it is stopped early.
  async function interrupt() {
    // Each test that is under way would report that its browser has gone.
    for (const stream of [process.stdout, process.stderr]) stream.write = () => true;
    await Promise.allSettled(config.browsers.map((pool) => pool.stop()));
    process.exit(130);
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, interrupt);
  return new Promise((resolve) => runner.on('stopped', resolve));
}
