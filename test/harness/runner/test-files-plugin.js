import { bundle } from './bundle.js';
import { madeFilesPlugin } from './made-files-plugin.js';
import { seesWholeApi } from './selection.js';
import { sveltePlugin } from './svelte-plugin.js';

const bundlePath = '/test/bundle.js';

/**
 * Serves the test files from one script, which a browser compiles once. Each page still evaluates
 * only its own file and what that imports.
 */
export function testFilesPlugin(files) {
  const loaders = files.map((file) => `'/${file}': () => import('./${file}'),`);
  const witness = seesWholeApi(files) ? "import './test/harness/support/api-witness.ts';" : '';
  const entry = `import './test/harness/support/shards.ts';
    ${witness}
    export const loaders = { ${loaders.join('\n')} };`;
  let bundling;
  const bundled = () =>
    (bundling ??= bundle(entry, bundlePath, {
      sourcemap: 'linked',
      conditions: ['development'],
      plugins: [sveltePlugin],
      external: ['/__web-dev-server__*'],
    }));

  function makerOf(path) {
    if (path === bundlePath) return async () => (await bundled()).code;
    if (path === `${bundlePath}.map`) return async () => (await bundled()).map;
    if (!files.includes(path.slice(1))) return undefined;
    return () => `import { loaders } from '${bundlePath}'; await loaders['${path}']();`;
  }
  return madeFilesPlugin('test-files', makerOf, [bundlePath]);
}
