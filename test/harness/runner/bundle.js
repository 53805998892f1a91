import { build } from 'esbuild';

/**
 * Bundles a module, given as its text, in memory. `path` is where it will be served, and `options`
 * are esbuild's.
 */
export async function bundle(contents, path, options = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    // Nothing is written. This makes the source map's paths relative to the address.
    outfile: `.${path}`,
    write: false,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minifyWhitespace: true,
    sourcesContent: false,
    tsconfig: 'tsconfig.json',
    logLevel: 'error',
    // The package says that most modules have no side effects, which is untrue of test support.
    ignoreAnnotations: true,
    ...options,
  });
  const ending = (extension) => outputFiles.find((file) => file.path.endsWith(extension))?.text;
  return { code: ending('.js'), map: ending('.map') };
}
