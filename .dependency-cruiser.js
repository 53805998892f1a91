// The rules for imports in src/, types included. docs/architecture.md gives the reasons.

/** A folder imports only from those before it. */
const folders = [
  'tokens',
  'util',
  'dom',
  'styles',
  'core',
  'saving',
  'i18n',
  'dates',
  'theming',
  'a11y',
  'layout',
  'gestures',
  'scroll',
  'overlay',
  'actions',
  'forms',
  'text',
  'collection',
  'virtual',
  'navigation',
  'states',
  'files',
  'elements',
  'themes',
  'languages',
  'autoload',
  'testing',
  'frameworks',
];

/** Elements that are parts of one thing, and so may import each other's insides. */
const families = [
  ['menu', 'menu-bar', 'menu-item'],
  ['list-view', 'grid-view', 'tree-view', 'table-view'],
  ['radio', 'radio-group'],
  ['page-stack', 'adaptive-page-layout'],
  ['slots-layout', 'listitem-layout', 'captions'],
  ['side-nav', 'side-nav-group'],
  ['webview', 'webview-shell'],
];

const anyOf = (names) => `(?:${names.join('|')})`;

const order = folders.map((folder, index) => ({
  name: 'folder-order',
  comment: `Import only from earlier folders. Their order is ${folders.join(', ')}.`,
  from: { path: `^src/${folder}/` },
  to: {
    path: '^src/',
    pathNot: `^src/${anyOf(folders.slice(0, index + 1))}/`,
    // The base element fetches the code for styles when a page first uses one.
    ...(folder === 'core' && { dynamic: false }),
  },
}));

const unlistedFolder = {
  name: 'unlisted-folder',
  comment: 'Give this folder its place in the order.',
  from: { path: '^src/' },
  to: { path: '^src/[^/]+/', pathNot: `^src/${anyOf(folders)}/` },
};

/** An element's class, its registration, and what loads it. */
const publicFiles = '^src/elements/([^/]+)/(?:\\1|define|on-demand|preload)\\.ts$';

function keepsOutOfOthers(from, kin) {
  return {
    name: 'element-insides',
    comment: 'Of another element, import only its class, registration or loader.',
    from,
    to: { path: '^src/elements/', pathNot: [`^src/elements/${kin}/`, publicFiles] },
  };
}

const insides = [
  keepsOutOfOthers(
    { path: '^src/elements/([^/]+)/', pathNot: `^src/elements/${anyOf(families.flat())}/` },
    '$1',
  ),
  ...families.map(anyOf).map((kin) => keepsOutOfOthers({ path: `^src/elements/${kin}/` }, kin)),
];

const circles = {
  name: 'import-circle',
  comment: 'Let the inner module take a narrow interface, or move what both need.',
  from: {},
  to: { circular: true },
};

export default {
  forbidden: [...order, unlistedFolder, ...insides, circles].map((rule) => ({
    ...rule,
    severity: 'error',
  })),
  options: { includeOnly: '^src/', tsPreCompilationDeps: true },
};
