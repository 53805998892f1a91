// Fails if the library uses something that the oldest browsers in docs/limits.md lack.
import { readdirSync } from 'node:fs';
import { findTooNew } from './browser-support/find-too-new.js';
import { guards } from './browser-support/guards.js';
import { judge } from './browser-support/judge.js';
import { readMinimums } from './browser-support/minimums.js';

const files = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((file) => `src/${file.replaceAll('\\', '/')}`)
  // What is in `testing/` supplies features, where the rest relies on them.
  .filter((file) => /\.(ts|css)$/.test(file) && !file.startsWith('src/testing/'))
  .sort();

const problems = judge(findTooNew(files, readMinimums()), guards);
if (problems.length > 0) {
  console.error(problems.join('\n'));
  console.error(
    '\nMake the code work without the feature, then say how in scripts/browser-support/guards.ts.',
  );
  process.exitCode = 1;
}
