import { extname } from 'node:path';

/**
 * Serves files from memory. `makerOf` is given a path, and gives a function that makes its content,
 * or nothing for a path that is not its own. Each is made once; `early` ones while browsers start.
 */
export function madeFilesPlugin(name, makerOf, early = []) {
  const made = new Map();

  function contentOf(path) {
    if (!made.has(path)) made.set(path, makerOf(path)?.());
    return made.get(path);
  }

  return {
    name,
    serverStart({ app }) {
      // The request for a file reports any error in making it.
      for (const path of early) contentOf(path).catch(() => undefined);
      // First in line, so that the runner does not parse them for imports.
      app.middleware.unshift(async (context, next) => {
        const content = await contentOf(context.path);
        if (content === undefined) return next();
        // A browser keeps the compiled code of what it caches, and its profile ends with the run.
        context.set('Cache-Control', 'max-age=86400, immutable');
        context.type = extname(context.path).replace('.ts', '.js');
        context.body = content;
        return undefined;
      });
    },
  };
}
