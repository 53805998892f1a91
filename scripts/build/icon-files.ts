import { mkdirSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { allLucideNames, lucidePath } from './lucide.js';

/** Writes a file for each of Lucide's icons. It imports nothing, so it runs as a module or as a classic script. */
export function writeIconFiles(folder: string): void {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `import { addPackagedIcon } from './src/elements/icon/store.ts'; addPackagedIcon(ICON_NAME, ICON_PATH);`,
      resolveDir: '.',
    },
    bundle: true,
    minify: true,
    write: false,
  });
  const template = outputFiles.map(({ text }) => text).join('');

  mkdirSync(`${folder}/icons`, { recursive: true });
  for (const name of allLucideNames()) {
    const code = template
      .replace('ICON_NAME', `"lucide:${name}"`)
      .replace('ICON_PATH', `"${lucidePath(name)}"`);
    writeFileSync(`${folder}/icons/${name}.js`, `/*! Lucide, ISC */${code}`);
  }
  writeFileSync(`${folder}/icons/icon.d.ts`, 'export {};\n');
}
