import { dirname, resolve } from 'node:path';

const ownCopy = '?for-loader';

/**
 * Lets the autoloader fetch an element in one round trip. A browser learns what a module imports only
 * once it has come, so the loader asks for all of those at once, and itself waits for no other file.
 *
 * @param {string} loader The autoloader's first module.
 * @param {string} table The module that has each element's `import()`.
 * @returns {import('rollup').Plugin}
 */
export function flatRequests(loader, table) {
  return {
    name: 'flat-requests',
    resolveId(source, importer) {
      if (importer !== resolve(loader)) return null;
      const id = resolve(dirname(importer), source);
      return id === resolve(table) ? id : `${id}${ownCopy}`;
    },
    async load(id) {
      if (!id.endsWith(ownCopy)) return null;
      return this.fs.readFile(id.slice(0, -ownCopy.length), { encoding: 'utf8' });
    },
    renderChunk(code, { moduleIds }, _options, { chunks }) {
      if (!moduleIds.includes(resolve(table))) return null;
      return code.replace(/import\('\.\/([^']+)'\)/g, (_, /** @type {string} */ target) => {
        const files = new Set([target]);
        for (const file of files) for (const other of chunks[file]?.imports ?? []) files.add(other);
        return `Promise.all([${[...files].map((file) => `import('./${file}')`).join()}])`;
      });
    },
  };
}
