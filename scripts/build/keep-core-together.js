import { posix } from 'node:path';

/**
 * esbuild makes one file for each set of on-demand modules that reach some code. Each of those takes a
 * different part of the core, which would then come in five small files. An element has always loaded
 * the core before them, so naming all of it costs nothing, and keeps it in one.
 *
 * @returns {import('rollup').Plugin}
 */
export function keepCoreTogether() {
  return {
    name: 'keep-core-together',
    renderChunk(code, { isDynamicEntry, isEntry, fileName }) {
      if (!isDynamicEntry || isEntry) return null;
      const path = posix.relative(posix.dirname(fileName), 'core/suru-element.js');
      // An import with no name would be dropped with a warning, since the core has no side effects.
      return `${code}\nimport * as _core from './${path}';\n`;
    },
  };
}
