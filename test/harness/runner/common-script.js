import { relative, sep } from 'node:path';
import { bundle } from './bundle.js';

export const commonPath = '/test/common';

const roots = ['./src/index.js', '@open-wc/testing'];

/** The files that the roots evaluate as they load, and so none that waits for an `import()`. */
async function eagerFiles(rootDir) {
  const contents = roots.map((root) => `import '${root}';`).join('');
  const { metafile } = await bundle(rootDir, commonPath, {
    stdin: { contents, resolveDir: rootDir },
    sourcemap: false,
    metafile: true,
  });
  const files = new Set();
  const visit = (file) => {
    for (const { path, kind, external } of metafile.inputs[file].imports) {
      if (external || kind !== 'import-statement' || files.has(path)) continue;
      files.add(path);
      visit(path);
    }
  };
  visit('<stdin>');
  return files;
}

/** An esbuild plugin that takes these files from the common script, so each has one instance. */
function borrowing(rootDir, files) {
  const resolving = Symbol('resolving');
  return {
    name: 'borrowing',
    setup(build) {
      build.onResolve({ filter: /./, namespace: 'borrowed' }, ({ importer }) => ({
        path: `${importer}.cjs`,
        namespace: 'common',
        pluginData: importer,
      }));
      build.onResolve({ filter: /^[^/]/ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData === resolving) return undefined;
        const found = await build.resolve(path, { kind, resolveDir, pluginData: resolving });
        const file = relative(rootDir, found.path).replaceAll(sep, '/');
        return files.has(file) ? { path: file, namespace: 'borrowed' } : undefined;
      });
      // By way of CommonJS, a stand-in need not list its exports. This drops the `default` it adds.
      build.onLoad({ filter: /./, namespace: 'borrowed' }, () => ({
        contents: "export * from 'common';",
      }));
      build.onLoad({ filter: /./, namespace: 'common' }, ({ pluginData: file }) => ({
        contents: `module.exports = commonModules[${JSON.stringify(file)}];`,
      }));
    },
  };
}

/**
 * Bundles the library and the assertions once for all test files, so that the browser can cache
 * them. `borrowerOptions` make another bundle import them from there.
 */
export async function commonScript(rootDir) {
  const files = await eagerFiles(rootDir);
  const contents = [
    ...roots.map((root) => `import '${root}';`),
    ...[...files].map((file, index) => `import * as module${index} from '../../runner/${file}';`),
    'export const commonModules = {',
    ...[...files].map((file, index) => `'${file}': module${index},`),
    '};',
  ].join('\n');
  return {
    ...(await bundle(rootDir, commonPath, { stdin: { contents, resolveDir: rootDir } })),
    borrowerOptions: {
      banner: { js: `import { commonModules } from '${commonPath}';` },
      plugins: [borrowing(rootDir, files)],
    },
  };
}
