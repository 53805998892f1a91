import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.js';

type Sources = Record<string, string> & Record<'suru-elements' | 'Material Web', string>;

export const oneButton: Sources = {
  'suru-elements': `import '../dist/elements/button/define.js'`,
  'Material Web': `import '@material/web/button/filled-button.js'`,
  'Web Awesome': `import '@awesome.me/webawesome/dist/components/button/button.js'`,
  Ionic: `import { defineCustomElement } from '@ionic/core/components/ion-button.js'; defineCustomElement()`,
};

function imports(names: string, statement: (name: string, index: number) => string): string {
  return names.split(' ').map(statement).join(';');
}

export const formPage: Sources = {
  'suru-elements': imports(
    'button checkbox switch text-field text-area combo-box slider dialog',
    (name) => `import '../dist/elements/${name}/define.js'`,
  ),
  'Material Web': imports(
    'button/filled-button checkbox/checkbox switch/switch textfield/outlined-text-field ' +
      'select/outlined-select select/select-option slider/slider dialog/dialog',
    (name) => `import '@material/web/${name}.js'`,
  ),
  'Web Awesome': imports(
    'button checkbox switch input textarea select option slider dialog',
    (name) => `import '@awesome.me/webawesome/dist/components/${name}/${name}.js'`,
  ),
  Ionic: imports(
    'button checkbox toggle input textarea select select-option range modal',
    (name, index) =>
      `import { defineCustomElement as define${index} } from '@ionic/core/components/ion-${name}.js'; define${index}()`,
  ),
};

export const table = {
  'suru-elements': `import '../dist/elements/table-view/define.js'`,
  'Vaadin Grid': `import '@vaadin/grid'`,
  'Vaadin Grid, with all its columns': `import '@vaadin/grid/all-imports.js'`,
  'AG Grid': `export { ClientSideRowModelModule, createGrid } from 'ag-grid-community'`,
};

/**
 * The bytes that load up front, which leaves out what is imported on first use. Each file is
 * gzipped alone, as a server sends it.
 */
export async function upFrontBytes(source: string): Promise<number> {
  const { metafile, outputFiles } = await bundle(source, { format: 'esm', splitting: true });
  const loaded = new Set(['out/stdin.js']);
  for (const path of loaded) {
    for (const { kind, path: imported } of metafile.outputs[path]?.imports ?? []) {
      if (kind === 'import-statement') loaded.add(imported);
    }
  }
  const paths = [...loaded].map((path) => resolve(path));
  const files = outputFiles.filter(({ path }) => paths.includes(path));
  return files.reduce((sum, { contents }) => sum + gzipSync(contents).length, 0);
}

async function compareSizes(title: string, sources: Record<string, string>): Promise<void> {
  const results: Record<string, object> = {};
  for (const [name, source] of Object.entries(sources)) {
    results[name] = { kB: Number(((await upFrontBytes(source)) / 1000).toFixed(1)) };
  }
  console.log(`\n${title} with its runtime, minified and gzipped`);
  console.table(results);
}

export async function sizeBenchmark(): Promise<void> {
  await compareSizes('One button', oneButton);
  await compareSizes('A form page', formPage);
  await compareSizes('A table', table);
}
