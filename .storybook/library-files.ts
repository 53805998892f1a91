import { readdirSync } from 'node:fs';
import { buildSync, type BuildOptions } from 'esbuild';
import { writeIconFiles } from '../scripts/build/icon-files.js';
import { writeStylesheet } from '../scripts/build/stylesheet.js';

/**
 * Writes the files that a plain page loads, for the live examples and the example applications.
 * This takes a second, where the release build takes a minute.
 */
export function writeLibraryFiles(folder: string): void {
  const options: BuildOptions = { bundle: true, target: 'es2022', outdir: folder };
  buildSync({
    ...options,
    entryPoints: { suru: 'src/index.ts' },
    globalName: 'Suru',
    footer: { js: `Suru.setIconFolder(new URL('icons/', document.currentScript.src).href);` },
  });
  buildSync({
    ...options,
    entryPoints: [
      { in: 'src/elements/webview/page/bridge.ts', out: 'webview-bridge' },
      ...readdirSync('src/themes').map((name) => ({
        in: `src/themes/${name}/define.ts`,
        out: `suru-${name}`,
      })),
      ...readdirSync('src/languages').map((file) => ({
        in: `src/languages/${file}`,
        out: `suru-${file.replace('.ts', '')}`,
      })),
    ],
  });
  writeStylesheet(folder);
  writeIconFiles(folder);
}
