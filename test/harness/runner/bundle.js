import { join } from 'node:path';
import { build } from 'esbuild';

/** Bundles in memory a script that will be served at `path`. `options` are esbuild's. */
export async function bundle(rootDir, path, options) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: rootDir,
    // Nothing is written. This makes the source map's paths relative to the address.
    outfile: join(rootDir, `${path}.js`),
    write: false,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minifyWhitespace: true,
    sourcemap: 'linked',
    sourcesContent: false,
    conditions: ['development'],
    tsconfig: join(rootDir, 'tsconfig.json'),
    external: ['/__web-dev-server__*'],
    // The package says that most modules have no side effects, which is untrue of test support.
    ignoreAnnotations: true,
    ...options,
  });
  const ending = (extension) => outputFiles.find((file) => file.path.endsWith(extension))?.text;
  return { code: ending('.js'), map: ending('.map'), metafile };
}
