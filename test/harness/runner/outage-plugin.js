import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The modules of the build that another one fetches when it first needs them. */
function onDemandModules() {
  // The autoloader fetches whole elements, and has tests of its own.
  const modules = readdirSync('dist', { recursive: true }).filter((file) =>
    /^(?!autoload|chunks)\w+\/.*\.js$/.test(file),
  );
  const imported = modules.flatMap((file) =>
    [...readFileSync(`dist/${file}`, 'utf8').matchAll(/\bimport\('(.+?)'\)/g)].map(([, path]) =>
      join(dirname(file), path),
    ),
  );
  return [...new Set(imported)];
}

/**
 * Gives a test a root of its own for all files, under which one cannot be had until the test says.
 * Other tests, which share the server, are not touched.
 */
export function outagePlugin() {
  const outages = [];
  return {
    name: 'outage',
    serverStart({ app }) {
      app.middleware.unshift((context, next) => {
        const [, index, path] = /^\/outage-(\d+)(\/.*)/.exec(context.url) ?? [];
        if (!path) return next();
        const { missing } = outages[index];
        if (missing && path.includes(missing)) {
          context.status = 503;
          return undefined;
        }
        context.url = path;
        return next();
      });
    },
    executeCommand({ command, payload }) {
      if (command === 'list-on-demand-modules') return onDemandModules();
      if (command === 'start-outage') return `/outage-${outages.push({ missing: payload }) - 1}`;
      if (command !== 'end-outage') return undefined;
      outages[payload.split('-')[1]].missing = undefined;
      return true;
    },
  };
}
