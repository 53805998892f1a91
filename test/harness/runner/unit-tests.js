import { resolve } from 'node:path';
import Mocha from 'mocha';
import { failureLine, firstLine } from './totals-reporter.js';

function rethrow(reason) {
  throw reason;
}

/** Runs test files in this process, and says whether they passed. */
export async function runInNode(files) {
  const mocha = new Mocha({ reporter: 'dot', timeout: 20_000 });
  for (const file of files) mocha.addFile(resolve(file));
  await mocha.loadFilesAsync();
  const failures = [];
  const { stats } = await new Promise((finish) => {
    // A rejection in the last test is reported only after that test has ended.
    const runner = mocha.lazyLoadFiles(true).run(() => setImmediate(finish, runner));
    runner.on('fail', (test, error) => {
      failures.push(failureLine('node', test.file, `${test.title}: ${firstLine(error)}`));
    });
    // Mocha would swallow it. As an exception, it fails the test that is running.
    process.on('unhandledRejection', rethrow);
  });
  process.off('unhandledRejection', rethrow);
  mocha.dispose();
  for (const failure of failures) console.log(failure);
  console.log(`node: ${stats.passes} passed, ${stats.failures} failed, ${stats.pending} skipped`);
  return stats.failures === 0;
}
