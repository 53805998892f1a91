import { posix } from 'node:path';

const core = 'core/suru-element.js';

/** Most elements share these with some on-demand module. A bundler leaves out any that nothing uses. */
const companions = [
  'a11y/aria-controller.js',
  'a11y/id-reference-controller.js',
  'a11y/tab-stops.js',
  'core/define.js',
  'core/emit.js',
  'core/host-style-controller.js',
  'dom/default-action.js',
  'dom/event-path.js',
  'dom/layout-queue.js',
  'dom/lend-attributes.js',
  'dom/keys.js',
  'dom/measure.js',
  'dom/resize-watcher.js',
  'dom/when-loaded.js',
  'gestures/recognizer.js',
  'gestures/recognizers.js',
  'gestures/suppress-click.js',
  'i18n/words.js',
  'lit/directives/if-defined.js',
  'scroll/registry.js',
  'util/range.js',
  'util/same-items.js',
  'util/split-list.js',
];

/** What the form controls share with their on-demand modules. These go in a second file. */
const formModules = /^(text|elements\/(combo-box|dialog|text-area))\//;
const formCompanions = [
  'forms/option-data.js',
  'forms/option-items.js',
  'i18n/words-controller.js',
  'text/edit.js',
  'text/editor.js',
  'text/text-geometry.js',
  'elements/text-area/markup.js',
  'overlay/overlay-controller.js',
];

/**
 * @param {string} importer
 * @param {string[]} files
 */
function importsOf(importer, files) {
  const pathOf = (/** @type {string} */ file) =>
    file.startsWith('lit/') ? file : `./${posix.relative(posix.dirname(importer), file)}`;
  // An import with no name would be dropped with a warning, since these have no side effects.
  return files
    .map(
      (file, index) => `
import * as _core${index} from '${pathOf(file)}';`,
    )
    .join('');
}

/**
 * esbuild makes one file for each set of on-demand modules that reach some code. Each of those takes a
 * different part of the core, which would then come in many small files. An element has always loaded
 * the core before them, so naming all of it costs little, and keeps it in one.
 *
 * @returns {import('rollup').Plugin}
 */
export function keepCoreTogether() {
  return {
    name: 'keep-core-together',
    renderChunk(code, { isDynamicEntry, isEntry, fileName }) {
      if (fileName === core) return code + importsOf(fileName, companions);
      if (!isDynamicEntry || isEntry) return null;
      return (
        code + importsOf(fileName, [core, ...(formModules.test(fileName) ? formCompanions : [])])
      );
    },
  };
}
