import { join } from 'node:path';
import { build } from 'esbuild';

const entries = /^\/test\/(.*\.test\.ts|support\/hydrate\.js)$/;

/** This one watches what is fetched on first use. */
const unbundled = '/test/elements/text-area-rich.test.ts';

/** Serves each test file as one script. As hundreds of modules, it takes over a second to load. */
export function bundlePlugin() {
  const bundles = new Map();
  let settings;

  async function bundle(path) {
    const { outputFiles } = await build({
      entryPoints: [join(settings.rootDir, path)],
      // Nothing is written. This makes the source map's paths relative to the address.
      outfile: join(settings.rootDir, `${path}.js`),
      write: false,
      bundle: true,
      format: 'esm',
      target: 'es2022',
      sourcemap: 'inline',
      sourcesContent: false,
      conditions: ['development'],
      tsconfig: join(settings.rootDir, 'tsconfig.json'),
      external: ['/__web-dev-server__*'],
      // The package says that most modules have no side effects, which is untrue of test support.
      ignoreAnnotations: true,
    });
    return outputFiles[0].text;
  }

  return {
    name: 'bundle',
    serverStart({ app, config }) {
      settings = config;
      // First in line, so that the runner does not parse the bundle for imports.
      app.middleware.unshift(async (context, next) => {
        const { path } = context;
        if (config.watch || !entries.test(path) || path === unbundled) return next();
        if (!bundles.has(path)) bundles.set(path, bundle(path));
        context.type = 'js';
        context.body = await bundles.get(path);
        return undefined;
      });
    },
  };
}
