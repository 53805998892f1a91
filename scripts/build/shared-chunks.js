/**
 * What many of the autoloader's elements share, as few files. Left alone, Rollup makes one for each
 * set of elements that use a module. Each chunk takes its modules' imports too, unless an earlier has.
 */
const modulesByChunk = {
  core: [
    'core/define',
    'core/emit',
    'core/host-style-controller',
    'core/suru-element',
    'dom/default-action',
    'dom/event-path',
    'dom/flat-tree',
    'dom/keys',
    'dom/layout-queue',
    'dom/lend-attributes',
    'dom/measure',
    'dom/resize-watcher',
    'dom/timers',
    'a11y/aria-controller',
    'a11y/id-reference-controller',
    'elements/icon/on-demand',
    'i18n/words-controller',
    'layout/children-controller',
    'theming/value-set-controller',
    'util/range',
    'util/split-list',
  ],
  forms: ['forms/form-control', 'forms/field-text.styles', 'forms/on-enter'],
  text: ['text/text-control', 'forms/field.styles', 'forms/line-field.styles'],
  gestures: ['gestures/arbiter'],
  scroll: ['scroll/scroll-physics-controller'],
};

export const sharedChunks = Object.fromEntries(
  Object.entries(modulesByChunk).map(([chunk, modules]) => [
    chunk,
    modules.map((name) => `dist/${name}.js`),
  ]),
);
