import { join } from 'node:path';
import { bundle } from './bundle.js';
import { commonPath, commonScript } from './common-script.js';

const testFile = /^\/test\/.*\.test\.ts$/;
const hydrator = '/test/harness/support/hydrate.js';
const mapEnding = '.js.map';

/** This one watches what is fetched on first use. */
const unbundled = '/test/elements/text-area-rich.test.ts';

/** Serves each test file as one script. As hundreds of modules, it takes over a second to load. */
export function bundlePlugin() {
  const bundles = new Map();
  let rootDir;

  const isBundled = (path) =>
    [commonPath, hydrator].includes(path) || (testFile.test(path) && path !== unbundled);

  async function build(path) {
    if (path === commonPath) return commonScript(rootDir);
    const options = path === hydrator ? {} : (await bundleAt(commonPath)).borrowerOptions;
    return bundle(rootDir, path, { entryPoints: [join(rootDir, path)], ...options });
  }

  function bundleAt(path) {
    if (!bundles.has(path)) bundles.set(path, build(path));
    return bundles.get(path);
  }

  return {
    name: 'bundle',
    serverStart({ app, config }) {
      // Watching needs to see each module.
      if (!config.disableFileWatcher) return;
      ({ rootDir } = config);
      // It builds while the browser starts. The request for it reports any error.
      bundleAt(commonPath).catch(() => undefined);
      // First in line, so that the runner does not parse the bundle for imports.
      app.middleware.unshift(async (context, next) => {
        const isMap = context.path.endsWith(mapEnding);
        const path = isMap ? context.path.slice(0, -mapEnding.length) : context.path;
        if (!isBundled(path)) return next();
        const { code, map } = await bundleAt(path);
        context.set('Cache-Control', 'max-age=86400');
        context.type = isMap ? 'json' : 'js';
        context.body = isMap ? map : code;
        return undefined;
      });
    },
  };
}
