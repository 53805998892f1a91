import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const inputs = [
  'src',
  'types',
  'scripts/build',
  'scripts/build-assets.ts',
  'custom-elements.json',
  'package-lock.json',
  'rollup.config.js',
  'tsconfig.json',
];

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

export function buildIfStale() {
  // The modules are written first, so a source that is edited later in the build counts as newer.
  const isWhole = statSync(lastOutput, { throwIfNoEntry: false });
  if (isWhole && inputs.every((path) => lastChange(path) < statSync('dist/index.js').mtimeMs))
    return;
  console.log('Building the library');
  const { status } = spawnSync('npm run --silent build', { stdio: 'inherit', shell: true });
  if (status !== 0) throw new Error('The build failed.');
}
