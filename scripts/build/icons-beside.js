import { resolve } from 'node:path';

/**
 * Tells a script that is served as it is where the icon files are: beside it. The modules cannot
 * know, since a bundler moves them, and some tools refuse `import.meta`.
 *
 * @param {string} entry The script's first module.
 * @param {string} ownAddress Code that gives the script's address.
 * @returns {import('rollup').Plugin}
 */
export function iconsBeside(entry, ownAddress) {
  const setFolder = `
    import { registry as iconRegistry } from '${resolve('dist/elements/icon/store.js').replaceAll('\\', '/')}';
    if (/^(https?|file):/.test(${ownAddress})) iconRegistry.folder ??= new URL('icons/', ${ownAddress}).href;`;
  return {
    name: 'icons-beside',
    transform: (code, id) => (id === resolve(entry) ? setFolder + code : null),
  };
}
