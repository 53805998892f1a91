import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.js';

const oneButton: Record<string, string> = {
  'suru-elements': `import '../dist/elements/button/define.js'`,
  'Material Web': `import '@material/web/button/filled-button.js'`,
  'Web Awesome': `import '@awesome.me/webawesome/dist/components/button/button.js'`,
  Ionic: `import { defineCustomElement } from '@ionic/core/components/ion-button.js'; defineCustomElement()`,
};

/** The gzipped bytes that load up front, which leaves out what is imported on first use. */
async function upFrontBytes(source: string): Promise<number> {
  const { metafile, outputFiles } = await bundle(source, { format: 'esm', splitting: true });
  const loaded = new Set(['out/stdin.js']);
  for (const path of loaded) {
    for (const { kind, path: imported } of metafile.outputs[path]?.imports ?? []) {
      if (kind === 'import-statement') loaded.add(imported);
    }
  }
  const paths = [...loaded].map((path) => resolve(path));
  const files = outputFiles.filter(({ path }) => paths.includes(path));
  return gzipSync(files.map(({ text }) => text).join('')).length;
}

export async function sizeBenchmark(): Promise<void> {
  const results: Record<string, object> = {};
  for (const [name, source] of Object.entries(oneButton)) {
    results[name] = { kB: Number(((await upFrontBytes(source)) / 1000).toFixed(1)) };
  }
  console.log('\nOne button with its runtime, minified and gzipped');
  console.table(results);
}
