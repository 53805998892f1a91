// Makes Storybook read the manual. Each page becomes a Docs page, and each element a playground.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { Indexer, IndexInput } from 'storybook/internal/types';
import type { Plugin } from 'vite';
import { chapters, storybookId } from '../scripts/manual/contents.js';
import { guides } from '../scripts/manual/guides.js';
import { titleOf } from '../scripts/manual/headings.js';

interface ManualStories {
  readonly file: string;
  readonly id: string;
  readonly title: string;
  readonly stories: { exportName: string; name: string; element?: string; tags: string[] }[];
}

function storiesOf(path: string, markdown: string): ManualStories {
  const file = relative('.', path).replaceAll('\\', '/');
  const chapter = chapters.find(({ files }) => files.includes(file));
  const guide = guides.find(({ name }) => file === `docs/elements/${name}.md`);
  const playgrounds = guide?.elements.map((element) => ({
    exportName: element.replaceAll('-', '_'),
    name: `Try u-${element}`,
    element,
    tags: ['autodocs'],
  }));
  // Storybook makes a Docs page only for a file that has a story, so a topic gets a hidden one.
  const hidden = { exportName: 'Page', name: 'Page', tags: ['autodocs', '!dev', '!test'] };
  return {
    file,
    id: storybookId(file),
    title: `${chapter?.title ?? 'Manual'}/${titleOf(markdown)}`,
    stories: playgrounds ?? [hidden],
  };
}

export const markdownIndexer: Indexer = {
  test: /\.md$/,
  createIndex(path: string): Promise<IndexInput[]> {
    const { id, title, stories } = storiesOf(path, readFileSync(path, 'utf8'));
    return Promise.resolve(
      stories.map(({ exportName, name, tags }) => ({
        type: 'story',
        importPath: path,
        metaId: id,
        title,
        exportName: `${exportName}_story`,
        name,
        tags,
      })),
    );
  },
};

/** Turns a page into the story module that the indexer has promised. */
export const markdownPlugin: Plugin = {
  name: 'manual-as-stories',
  enforce: 'pre',
  transform(markdown: string, path: string) {
    if (!path.endsWith('.md')) return undefined;
    const { file, id, title, stories } = storiesOf(path, markdown);
    const quoted = JSON.stringify;
    const code = [
      `import { docsPage } from '/stories/support/manual/docs-page.ts';`,
      `import { playground } from '/stories/support/manual/playground.ts';`,
      `const markdown = ${quoted(markdown)};`,
      `const parameters = { docs: { page: docsPage(${quoted(file)}, markdown) } };`,
      `export default { id: ${quoted(id)}, title: ${quoted(title)}, parameters };`,
      ...stories.map(({ exportName, name, element }) => {
        const story = element ? `playground(markdown, ${quoted(element)})` : `{ render: () => '' }`;
        return `export const ${exportName}_story = { ...${story}, name: ${quoted(name)} };`;
      }),
    ].join('\n');
    return { code, map: null };
  },
};
