import { readdirSync, rmSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { compactTemplates } from './scripts/build/compact-templates.js';
import { flatRequests } from './scripts/build/flat-requests.js';
import { iconsBeside } from './scripts/build/icons-beside.js';
import { keepCoreTogether } from './scripts/build/keep-core-together.js';
import { sharedChunks } from './scripts/build/shared-chunks.js';
import { noteBuildStart } from './scripts/build/staleness.js';
import { svelteSources } from './scripts/build/svelte-sources.js';

rmSync('dist', { recursive: true, force: true });
noteBuildStart();

const elementEntries = readdirSync('src/elements').map((name) => `src/elements/${name}/define.ts`);

const themes = readdirSync('src/themes');
const themeEntries = themes.map((name) => `src/themes/${name}/define.ts`);

const languages = readdirSync('src/languages').map((file) => file.replace('.ts', ''));
const languageEntries = languages.map((tag) => `src/languages/${tag}.ts`);

const frameworkEntries = ['angular', 'react', 'svelte', 'vue'].map(
  (name) => `src/frameworks/${name}/${name}.ts`,
);

const bridgeEntry = 'elements/webview/page/bridge';

const modules = {
  input: [
    'src/index.ts',
    'src/helpers.ts',
    'src/testing/index.ts',
    `src/${bridgeEntry}.ts`,
    ...elementEntries,
    ...themeEntries,
    ...languageEntries,
    'src/autoload/autoload.ts',
    ...frameworkEntries,
    // Only Svelte's components import this.
    'src/frameworks/svelte/assign-properties.ts',
  ],
  external: [
    /^lit($|\/)/,
    /^@lit\//,
    /^@floating-ui\//,
    /^@internationalized\//,
    'dompurify',
    /^(react|react-dom|svelte|vue)$/,
    /^@angular\//,
  ],
  plugins: [
    typescript({
      noEmit: false,
      noEmitOnError: true,
      declaration: true,
      outDir: 'dist',
      tslib: resolve('scripts/build/decorate.js'),
    }),
    svelteSources(),
    compactTemplates(),
    keepCoreTogether(),
  ],
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: 'src',
    entryFileNames: ({ name }) => (name.endsWith('/decorate') ? 'core/decorate.js' : '[name].js'),
  },
};

function minify(notice) {
  const preamble = `/*! suru-elements, MIT. ${notice} */`;
  // A page may have any encoding.
  return terser({ format: { ascii_only: true, comments: false, preamble } });
}

const withDependencies = () => nodeResolve({ browser: true, exportConditions: ['production'] });
const includesOthers =
  'Includes Lit, Floating UI, DOMPurify, Internationalized and Lucide: see the licenses folder.';

const classicScript = {
  input: 'dist/index.js',
  plugins: [
    withDependencies(),
    iconsBeside('dist/index.js', 'globalThis.document?.currentScript?.src'),
  ],
  output: {
    file: 'dist/suru.js',
    format: 'iife',
    name: 'Suru',
    inlineDynamicImports: true,
    plugins: [minify(includesOthers)],
  },
};

const autoloader = {
  input: {
    autoload: 'dist/autoload/autoload.js',
    // These must share their state with the elements, so they come from the same chunks.
    'chunks/helpers': 'dist/helpers.js',
    'chunks/dialog': 'dist/elements/dialog/define.js',
    'chunks/toast': 'dist/elements/toast/define.js',
    ...Object.fromEntries(
      themes.map((name) => [`chunks/${name}`, `dist/themes/${name}/define.js`]),
    ),
  },
  // Otherwise the entry would be a stub, and cost a round trip.
  preserveEntrySignatures: 'allow-extension',
  plugins: [
    flatRequests('dist/autoload/autoload.js', 'dist/autoload/loaders.js'),
    withDependencies(),
    iconsBeside('dist/core/define.js', "new URL('..', import.meta.url).href"),
  ],
  output: {
    dir: 'dist',
    manualChunks: sharedChunks,
    // Every element's entry is called `define`.
    chunkFileNames: ({ name, facadeModuleId: id }) =>
      `chunks/${name === 'define' && id ? basename(dirname(id)) : name}-[hash].js`,
    plugins: [minify('See the licenses folder for what it includes.')],
  },
};

const bridge = {
  input: `dist/${bridgeEntry}.js`,
  treeshake: 'smallest',
  output: {
    file: 'dist/webview-bridge.js',
    format: 'iife',
    plugins: [minify('Lets this page work in a <u-webview>.')],
  },
};

const isInClassicScript = (id) => id === 'lit' || id.endsWith('/define-theme.js');

const classicThemes = themes.map((name) => ({
  input: `dist/themes/${name}/define.js`,
  external: isInClassicScript,
  // Otherwise the shared styles that a theme does not use would be kept.
  treeshake: { manualPureFunctions: ['css', 'dp', 'fontSize'] },
  output: {
    file: `dist/suru-${name}.js`,
    format: 'iife',
    globals: () => 'Suru',
    plugins: [minify(`The ${name} theme. Load it after suru.js.`)],
  },
}));

// The table of translations is shared by every copy of the library, so these stand alone.
const classicLanguages = languages.map((tag) => ({
  input: `dist/languages/${tag}.js`,
  output: {
    file: `dist/suru-${tag}.js`,
    format: 'iife',
    plugins: [minify(`The words for lang="${tag}".`)],
  },
}));

export default [modules, classicScript, autoloader, bridge, ...classicThemes, ...classicLanguages];
