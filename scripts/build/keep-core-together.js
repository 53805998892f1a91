import { posix } from 'node:path';

const core = 'core/suru-element.js';

/** Each is so small that a file of its own would cost more than its code. */
const companions = [
  'core/define.js',
  'core/emit.js',
  'dom/keys.js',
  'dom/measure.js',
  'dom/resize-watcher.js',
  'dom/when-loaded.js',
  'gestures/suppress-click.js',
];

/**
 * @param {string} importer
 * @param {string[]} files
 */
function importsOf(importer, files) {
  // An import with no name would be dropped with a warning, since these have no side effects.
  return files
    .map((file) => posix.relative(posix.dirname(importer), file))
    .map((path, index) => `\nimport * as _core${index} from './${path}';`)
    .join('');
}

/**
 * esbuild makes one file for each set of on-demand modules that reach some code. Each of those takes a
 * different part of the core, which would then come in many small files. An element has always loaded
 * the core before them, so naming all of it costs nothing, and keeps it in one.
 *
 * @returns {import('rollup').Plugin}
 */
export function keepCoreTogether() {
  return {
    name: 'keep-core-together',
    renderChunk(code, { isDynamicEntry, isEntry, fileName }) {
      if (fileName === core) return code + importsOf(fileName, companions);
      return isDynamicEntry && !isEntry ? code + importsOf(fileName, [core]) : null;
    },
  };
}
