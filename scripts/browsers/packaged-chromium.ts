import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import type { LaunchOptions } from 'puppeteer-core';

// The last release that supports Node 20.
const packageSpec = '@sparticuz/chromium@147.0.0';
const folder = resolve('node_modules/.cache/chromium-147');
const executablePath = join(folder, 'chromium');

function install(): void {
  console.log(`No Chromium or Chrome found. Installing ${packageSpec} (about 70 MB).`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, 'fonts'), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{}');
  execFileSync('npm', ['install', '--prefix', folder, '--no-audit', '--no-fund', packageSpec], {
    stdio: 'inherit',
  });

  const unpacked = (name: string): Buffer =>
    brotliDecompressSync(readFileSync(join(folder, 'node_modules/@sparticuz/chromium/bin', name)));
  // These bring the libraries and the font that a bare system lacks.
  const archives = { 'al2023.tar.br': '.', 'swiftshader.tar.br': '.', 'fonts.tar.br': 'fonts' };
  for (const [name, target] of Object.entries(archives)) {
    execFileSync('tar', ['-x', '-C', join(folder, target)], { input: unpacked(name) });
  }
  writeFileSync(
    join(folder, 'fonts/fonts.conf'),
    `<fontconfig><dir>${folder}/fonts</dir><cachedir>${folder}/fonts</cachedir></fontconfig>`,
  );
  // Last, so that an interrupted install is not taken for a whole one.
  writeFileSync(executablePath, unpacked('chromium.br'), { mode: 0o755 });
}

/** The Chromium that npm can supply for 64-bit x86 Linux, installed on first use. */
export function packagedChromium(): LaunchOptions {
  if (!existsSync(executablePath)) install();
  const libraries = [join(folder, 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(':');
  const fonts = existsSync('/etc/fonts/fonts.conf') ? {} : { FONTCONFIG_PATH: `${folder}/fonts` };
  return {
    executablePath,
    headless: 'shell',
    // This build has no sandbox helper. It opens only the project's own pages.
    args: ['--no-sandbox'],
    env: { ...process.env, ...fonts, LD_LIBRARY_PATH: libraries },
  };
}
