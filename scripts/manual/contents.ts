// The order of the manual's pages in Storybook, and their addresses there.
import { groups } from './guides.js';

export interface Chapter {
  readonly title: string;
  /** The path of each page, from the project's root. */
  readonly files: readonly string[];
}

function chapter(title: string, names: readonly string[]): Chapter {
  return { title, files: names.map((name) => `docs/${name}.md`) };
}

export const chapters: readonly Chapter[] = [
  chapter('Start', ['getting-started', 'tutorial', 'frameworks', 'testing', 'elements/README']),
  ...groups.map(({ title, guides }) =>
    chapter(
      title,
      guides.map(({ name }) => `elements/${name}`),
    ),
  ),
  chapter('Topics', [
    'data',
    'forms',
    'routing',
    'saved-state',
    'overlays',
    'scrolling',
    'states',
    'files',
    'theming',
    'token-files',
    'styles',
    'web-engines',
    'desktop-browser',
  ]),
  chapter('Reference', [
    'reference/helpers',
    'reference/types',
    'reference/icons',
    'limits',
    'performance',
    'coming-from-qml',
  ]),
  chapter('Project', ['architecture', 'contributing']),
];

/** What Storybook calls a page, as in `elements-button`. */
export function storybookId(file: string): string {
  return file.slice('docs/'.length, -'.md'.length).replaceAll('/', '-').toLowerCase();
}
