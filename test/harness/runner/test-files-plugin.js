import { bundle } from './bundle.js';
import { madeFilesPlugin } from './made-files-plugin.js';
import { seesWholeApi } from './selection.js';
import { sveltePlugin } from './svelte-plugin.js';

/** Each folder of `test/` has a bundle. So do the frameworks, which are as large as the library. */
function bundlePathOf(file) {
  const [, folder] = /^test\/(?:features\/(?=frameworks\/))?(\w+)/.exec(file);
  return `/test/${folder}-bundle.js`;
}

/**
 * Serves the test files from a few scripts, which a browser compiles once. Each page still evaluates
 * only its own file and what that imports.
 */
export function testFilesPlugin(files) {
  const witness = seesWholeApi(files) ? "import './test/harness/support/api-witness.ts';" : '';
  const bundlePaths = [...new Set(files.map(bundlePathOf))];
  const bundles = new Map();

  function bundleAt(path) {
    const loaders = files
      .filter((file) => bundlePathOf(file) === path)
      .map((file) => `'/${file}': () => import('./${file}'),`);
    const entry = `import './test/harness/support/shards.ts';
      ${witness}
      export const loaders = { ${loaders.join('\n')} };`;
    return bundle(entry, path, {
      sourcemap: 'linked',
      conditions: ['development'],
      plugins: [sveltePlugin],
      external: ['/__web-dev-server__*'],
    });
  }

  function bundled(path) {
    if (!bundles.has(path)) bundles.set(path, bundleAt(path));
    return bundles.get(path);
  }

  function makerOf(path) {
    const mapped = path.replace(/\.map$/, '');
    if (bundlePaths.includes(path)) return async () => (await bundled(path)).code;
    if (bundlePaths.includes(mapped)) return async () => (await bundled(mapped)).map;
    const file = path.slice(1);
    if (!files.includes(file)) return undefined;
    return () => `import { loaders } from '${bundlePathOf(file)}'; await loaders['${path}']();`;
  }
  return madeFilesPlugin('test-files', makerOf, bundlePaths.slice(0, 1));
}
