import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const bannedImports = [
  { group: ['**/style-map.js'], message: 'A strict CSP forbids it. Use the CSSOM.' },
  { group: ['**/unsafe-html.js', '**/unsafe-svg.js'], message: "Users' text stays text." },
  {
    regex: '^lit$',
    importNames: ['isServer'],
    message: 'It is true in jsdom too. Use dom/is-server.ts.',
  },
  { group: ['lit/decorators*'], message: 'Use the decorator in core/property.ts.' },
];

export default defineConfig(
  globalIgnores(['dist', 'examples/*/dist', 'storybook-static']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.strict, lit['flat/recommended'], wc['flat/recommended']],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  {
    files: ['**/*.ts'],
    // Types in the last two come from frameworks, which only `check:frameworks` installs.
    ignores: ['test/**', 'examples/**', 'types/**'],
    extends: [typescript.configs.strictTypeCheckedOnly],
    languageOptions: { parserOptions: { project: ['tsconfig.json', 'tsconfig.tools.json'] } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // Asks for `!` where `as` is used, and the strict preset forbids `!`.
      '@typescript-eslint/non-nullable-type-assertion-style': 'off',
    },
  },
  {
    files: ['examples/tracker/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { project: 'examples/tracker/tsconfig.json' } },
  },
  {
    files: ['src/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: bannedImports }] },
  },
  {
    files: ['src/{tokens,util}/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'getComputedStyle', 'CSS'] },
  },
  {
    // An interface that only extends another is how a framework's table of tags is added to.
    files: ['types/**'],
    rules: {
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
    },
  },
  {
    files: ['examples/{browser,editor,files,inbox,recipes,report,settings,shared}/*.js'],
    languageOptions: { globals: globals.browser, sourceType: 'script' },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: { ...globals.browser, ...globals.mocha } },
  },
);
