import { readdirSync, readFileSync } from 'node:fs';

const folder = 'frameworks/svelte';

/**
 * Ships the Svelte components as their source, for the application's version of Svelte to compile.
 * Their imports are not followed, so they may import only what is in the build anyway.
 *
 * @returns {import('rollup').Plugin}
 */
export function svelteSources() {
  return {
    name: 'svelte-sources',
    resolveId: (id) => (id.endsWith('.svelte') ? { id, external: 'absolute' } : null),
    generateBundle() {
      for (const file of readdirSync(`src/${folder}`).filter((name) => name.endsWith('.svelte'))) {
        const fileName = `${folder}/${file}`;
        this.emitFile({ type: 'asset', fileName, source: readFileSync(`src/${fileName}`) });
      }
    },
  };
}
