// Some tests load the library as a page or a server does. It comes from dist/, or straight from src/.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle } from './bundle.js';
import { madeFilesPlugin } from './made-files-plugin.js';

const hydratorPath = '/test/hydrate.js';

function script(contents, options) {
  return async () => (await bundle(contents, '/script.js', options)).code;
}

function hydrator(entry) {
  const support = '@lit-labs/ssr-client/lit-element-hydrate-support.js';
  return script(`import '${support}'; export * from '${entry}';`, { conditions: ['development'] });
}

/** Node loads one bundle far sooner than hundreds of modules, and needs no compiler for it. */
async function importBundled(contents) {
  const file = resolve(`node_modules/.cache/server-${process.pid}.mjs`);
  mkdirSync('node_modules/.cache', { recursive: true });
  writeFileSync(file, await script(contents, { platform: 'node', packages: 'external' })());
  try {
    return await import(pathToFileURL(file));
  } finally {
    rmSync(file);
  }
}

export function builtLibrary() {
  const asBuilt = /^\/dist\/(suru[\w-]*\.(js|css)|webview-bridge\.js|fonts\/[\w-]+\.woff2)$/;
  function makerOf(path) {
    if (path === hydratorPath) return hydrator('./dist/index.js');
    return asBuilt.test(path) ? () => readFileSync(`.${path}`) : undefined;
  }
  return {
    plugin: madeFilesPlugin('library', makerOf),
    bridge: () => readFileSync('dist/webview-bridge.js'),
    importOnServer: () => import('../../../dist/index.js'),
  };
}

export function libraryFromSource() {
  let importing;
  const importOnServer = () =>
    (importing ??= importBundled(`export * from './src/index.ts';
      export { fontFaces } from './scripts/build/fonts.ts';
      export { stylesheet } from './scripts/build/stylesheet.ts';
      export { designTokens } from './src/tokens/dtcg.ts';`));
  const bridge = script("import './src/elements/webview/page/bridge.ts';", { format: 'iife' });

  const makers = {
    [hydratorPath]: hydrator('./src/index.ts'),
    '/dist/suru.js': script("export * from './src/index.ts';", {
      format: 'iife',
      globalName: 'Suru',
    }),
    '/dist/suru.css': async () => (await importOnServer()).stylesheet(),
    '/dist/tokens.json': async () => JSON.stringify((await importOnServer()).designTokens()),
    '/dist/webview-bridge.js': bridge,
  };

  async function font(path) {
    const { fontFaces } = await importOnServer();
    return readFileSync(fontFaces.find(({ file }) => path.endsWith(`/${file}`)).source);
  }

  function makerOf(path) {
    if (Object.hasOwn(makers, path)) return makers[path];
    if (path.startsWith('/dist/fonts/')) return () => font(path);
    if (!path.startsWith('/dist/')) return undefined;
    // A build that is there may be out of date.
    return () => Promise.reject(new Error(`Only a test in test/package may load ${path}.`));
  }
  return { plugin: madeFilesPlugin('library', makerOf), bridge, importOnServer };
}
