// `npm test` runs everything, and `npm test -- button lists` only the tests that it names.
import { buildIfStale } from '../../../scripts/build/staleness.js';
import { apiMatchesWhatWasSeen } from './api-check.js';
import { needsBuild, runsInNode, seesWholeApi, selectFiles } from './selection.js';

// Each runner takes a while to load, so it does only when it has files.
async function passInNode(files) {
  if (files.length === 0) return true;
  const { runInNode } = await import('./unit-tests.js');
  return runInNode(files);
}

async function passInBrowsers(files) {
  if (files.length === 0) return true;
  const { runInBrowsers } = await import('./browser-tests.js');
  return runInBrowsers(files);
}

try {
  const files = selectFiles(process.argv.slice(2));
  if (files.some(needsBuild)) buildIfStale();
  const results = [
    await passInNode(files.filter(runsInNode)),
    await passInBrowsers(files.filter((file) => !runsInNode(file))),
    !seesWholeApi(files) || apiMatchesWhatWasSeen(),
  ];
  process.exit(results.every(Boolean) ? 0 : 1);
} catch (error) {
  // A plain Error says what to do. Any other kind is a fault in a script, and needs its stack.
  console.error(error.constructor === Error ? error.message : error);
  process.exit(1);
}
