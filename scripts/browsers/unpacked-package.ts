// Debian's Chromium, and whichever of its dependencies the system lacks, unpacked with no root.
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Chromium } from './get-chromium.js';
import { run } from './system-package.js';

const fontSettings = `<fontconfig>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <include ignore_missing="yes" prefix="relative">usr/share/fontconfig/conf.avail/49-sansserif.conf</include>
  <include ignore_missing="yes" prefix="relative">usr/share/fontconfig/conf.avail/60-latin.conf</include>
  <dir prefix="relative">usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>`;

/** Has apt work in a folder of its own, and gives the files that it fetched. */
function download(folder: string): string[] {
  const [lists, archives] = [join(folder, 'lists'), join(folder, 'archives')];
  for (const each of [lists, archives]) mkdirSync(join(each, 'partial'), { recursive: true });
  const settings = [`Dir::State::Lists=${lists}`, `Dir::Cache=${folder}`, 'Debug::NoLocking=true'];
  const options = ['-qq', ...settings.flatMap((setting) => ['-o', setting])];
  run('apt-get', [...options, 'update']);
  const onlyFetch = ['--download-only', '--no-install-recommends'];
  run('apt-get', [...options, ...onlyFetch, 'install', 'chromium']);
  return readdirSync(archives)
    .filter((file) => file.endsWith('.deb'))
    .map((file) => join(archives, file));
}

export function unpackPackage(folder: string): void {
  // Work that was interrupted must not be taken for a whole browser.
  const work = `${folder}.partial`;
  const unpacked = join(work, 'unpacked');
  try {
    for (const file of download(work)) run('dpkg-deb', ['--extract', file, unpacked]);
    writeFileSync(join(unpacked, 'fonts.conf'), fontSettings);
    rmSync(folder, { recursive: true, force: true });
    renameSync(unpacked, folder);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

function libraryFolders(root: string): string[] {
  return ['lib', 'usr/lib']
    .map((name) => join(root, name))
    .filter((parent) => existsSync(parent))
    .flatMap((parent) => readdirSync(parent).map((name) => join(parent, name)))
    .filter((path) => /-linux-gnu\w*$/.test(path))
    .flatMap((path) => [path, join(path, 'pulseaudio')]);
}

export function unpackedChromium(folder: string): Chromium | undefined {
  const executablePath = join(folder, 'usr/lib/chromium/chromium');
  if (!existsSync(executablePath)) return undefined;
  const libraries = [...libraryFolders(folder), process.env.LD_LIBRARY_PATH].filter(Boolean);
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: libraries.join(delimiter),
    FONTCONFIG_FILE: join(folder, 'fonts.conf'),
  };
  return { executablePath, env };
}
