// Installs the packages of each folder named (the project's by default) unless they are in place.
// It runs before anything is installed, so it uses Node alone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @typedef {{ version?: string, optional?: boolean }} LockedPackage */

/** @param {string} file */
function readJson(file) {
  return /** @type {unknown} */ (JSON.parse(readFileSync(file, 'utf8')));
}

/** @param {string} folder */
function matchesLockfile(folder) {
  const { packages } = /** @type {{ packages: Record<string, LockedPackage> }} */ (
    readJson(join(folder, 'package-lock.json'))
  );
  return Object.entries(packages).every(([path, { version, optional }]) => {
    if (!path || optional) return true;
    const manifest = join(folder, path, 'package.json');
    return (
      existsSync(manifest) && /** @type {LockedPackage} */ (readJson(manifest)).version === version
    );
  });
}

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`This project needs Node 20.19 or later, and this is ${process.version}.`);
  process.exit(1);
}

const folders = process.argv.length > 2 ? process.argv.slice(2) : ['.'];
for (const folder of folders.filter((name) => !matchesLockfile(name))) {
  console.log(`Installing the packages of ${join(folder, 'package.json')}`);
  // No package needs its install script, and ours would build the library before anyone asks.
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
    cwd: folder,
    stdio: 'inherit',
    shell: true,
  });
  if (status !== 0) process.exit(status ?? 1);
}
