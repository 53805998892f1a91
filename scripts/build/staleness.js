import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const inputs = [
  'src',
  'browser',
  'types',
  'scripts/build',
  'scripts/build-assets.ts',
  'custom-elements.json',
  'package-lock.json',
  'rollup.config.js',
  'tsconfig.json',
];

const startStamp = 'node_modules/.cache/build-started';

/** The build writes this last, so one that was interrupted lacks it. */
const lastOutput = 'dist/licenses/ubuntu-font.txt';

/**
 * A folder's own time counts too, as it shows that a file was removed.
 * @param {string} path
 * @returns {number}
 */
function lastChange(path) {
  const stats = statSync(path);
  const children = stats.isDirectory() ? readdirSync(path) : [];
  return Math.max(stats.mtimeMs, ...children.map((name) => lastChange(join(path, name))));
}

/** A source that is saved while the build runs must count as newer than the build. */
export function noteBuildStart() {
  mkdirSync(dirname(startStamp), { recursive: true });
  writeFileSync(startStamp, '');
}

function isFresh() {
  if (!existsSync(startStamp) || !existsSync(lastOutput)) return false;
  return inputs.every((path) => lastChange(path) < statSync(startStamp).mtimeMs);
}

export function buildIfStale() {
  if (isFresh()) return;
  console.log('Building the library');
  const { status } = spawnSync('npm run --silent build', { stdio: 'inherit', shell: true });
  if (status !== 0) throw new Error('The build failed.');
}
