import { readdirSync, rmSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { compactTemplates } from './scripts/build/compact-templates.js';

rmSync('dist', { recursive: true, force: true });

const elementEntries = readdirSync('src/elements').map((name) => `src/elements/${name}/define.ts`);

const modules = {
  input: ['src/index.ts', 'src/helpers.ts', ...elementEntries],
  external: [/^lit($|\/)/, /^@lit\//, /^@floating-ui\//, 'dompurify'],
  plugins: [
    typescript({ noEmit: false, noEmitOnError: true, declaration: true, outDir: 'dist' }),
    compactTemplates(),
  ],
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: 'src',
    // npm leaves a folder named node_modules out of a package.
    entryFileNames: ({ name }) => (name.includes('node_modules') ? 'core/tslib.js' : '[name].js'),
  },
};

const classicScript = {
  input: 'dist/index.js',
  plugins: [nodeResolve({ browser: true, exportConditions: ['production'] })],
  output: {
    file: 'dist/suru.js',
    format: 'iife',
    name: 'Suru',
    inlineDynamicImports: true,
    plugins: [
      terser({
        format: {
          // A page may have any encoding.
          ascii_only: true,
          comments: false,
          preamble:
            '/*! suru-elements, MIT. Includes Lit, Floating UI, DOMPurify and Lucide: see the licenses folder. */',
        },
      }),
    ],
  },
};

export default [modules, classicScript];
