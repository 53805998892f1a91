import { copyFileSync, readdirSync } from 'node:fs';
import { buildSync } from 'esbuild';

/** Writes `suru-browser`: its launcher as one file that needs only Node, and its window. */
export function writeDesktopBrowser(dist: string): void {
  const translations = readdirSync('src/languages')
    .map((file) => file.replace('.ts', ''))
    .filter((tag) => tag !== 'en');
  const usual = { bundle: true, format: 'esm', target: 'es2022' } as const;
  buildSync({
    ...usual,
    entryPoints: ['browser/launcher/cli.ts'],
    outfile: `${dist}/browser/cli.js`,
    platform: 'node',
  });
  buildSync({
    ...usual,
    entryPoints: ['browser/window/main.ts'],
    outfile: `${dist}/browser/window/main.js`,
    define: { translations: JSON.stringify(translations) },
  });
  for (const file of ['index.html', 'icon.png']) {
    copyFileSync(`browser/window/${file}`, `${dist}/browser/window/${file}`);
  }
}
