import { readdirSync } from 'node:fs';
import type { StorybookConfig } from '@storybook/web-components-vite';
import type { Indexer } from 'storybook/internal/types';
import { mergeConfig, type InlineConfig } from 'vite';
import { chapters } from '../scripts/manual/contents.js';
import { writeLibraryFiles } from './library-files.js';
import { markdownIndexer, markdownPlugin } from './markdown-stories.js';

const library = 'node_modules/.cache/storybook-library';
writeLibraryFiles(library);

/** The pages, and their folders. The other examples are projects with packages of their own. */
const plainExamples = readdirSync('examples').filter(
  (name, _, all) => name.endsWith('.html') || all.includes(`${name}.html`) || name === 'shared',
);

export default {
  framework: '@storybook/web-components-vite',
  stories: [
    '../stories/overview.stories.ts',
    ...chapters.flatMap(({ files }) => files.map((file) => `../${file}`)),
    '../stories/{themes,tokens,physics}.stories.ts',
  ],
  experimental_indexers: (indexers = []): Indexer[] => [...indexers, markdownIndexer],
  staticDirs: [
    'public',
    { from: `../${library}`, to: '/' },
    { from: `../${library}`, to: '/dist' },
    { from: '../docs/images', to: '/docs/images' },
    { from: '../docs/samples', to: '/samples' },
    ...plainExamples.map((name) => ({ from: `../examples/${name}`, to: `/examples/${name}` })),
  ],
  previewHead: (head = ''): string => `${head}<link rel="stylesheet" href="suru.css" />`,
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false, backgrounds: false },
  viteFinal: (config): InlineConfig =>
    mergeConfig(config, {
      plugins: [markdownPlugin],
      // Storybook imports the first unbundled, which would load a second copy of lit-html.
      optimizeDeps: { include: ['lit/directive-helpers.js', 'react', 'storybook/theming'] },
    }),
} satisfies StorybookConfig;
