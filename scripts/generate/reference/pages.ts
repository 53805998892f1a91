import { readFileSync } from 'node:fs';
import type { CustomElementDeclaration } from 'custom-elements-manifest';
import { groups, guideOf, guides, type Guide } from '../../manual/guides.js';
import { summaryOf, titleOf } from '../../manual/headings.js';
import type { ExportedTypes } from '../exported-types.js';
import { lucideNames, mirroredNames } from '../icon-names.js';
import { ElementApi } from './element-api.js';
import { helpersPage, typesPage } from './exports-pages.js';
import { code, codeBlock, generatedNote, paragraphs, table } from './markdown.js';
import { TypePrinter } from './type-printer.js';

function fileOf({ name }: Guide): string {
  return `docs/elements/${name}.md`;
}

/** The part of a guide that is not generated. */
function proseOf(guide: Guide): string {
  const [prose = ''] = readFileSync(fileOf(guide), 'utf8').split(generatedNote);
  return prose.trimEnd();
}

function guideWithApi(guide: Guide, api: ElementApi): string {
  return paragraphs(
    proseOf(guide),
    generatedNote,
    '## API',
    ...guide.elements.map((name) => api.sectionFor(name)),
  );
}

function indexPage(): string {
  const row = (guide: Guide): string[] => [
    `[${titleOf(proseOf(guide))}](${guide.name}.md)`,
    summaryOf(proseOf(guide)),
  ];
  return paragraphs(
    generatedNote,
    '# Elements',
    'Each guide has examples, the keys, how to style the element, and all of its members. ' +
      '[How the elements work](../getting-started.md#how-the-elements-work) has the rules that they ' +
      'share. Every element also takes a [custom style](../styles.md).',
    ...groups.flatMap((group) => [
      `## ${group.title}`,
      table(['Guide', 'What it is for'], group.guides.map(row)),
    ]),
  );
}

/** The README, with a new table under its note. */
function readme(): string {
  const links = (guide: Guide): string => `[${titleOf(proseOf(guide))}](${fileOf(guide)})`;
  const rows = groups.map((group) => [group.title, group.guides.map(links).join(', ')]);
  const [before = '', after = ''] = readFileSync('README.md', 'utf8').split(generatedNote);
  const rest = after.slice(after.indexOf('## '));
  return paragraphs(before + generatedNote, table(['Purpose', 'Guides'], rows), rest);
}

function iconsPage(): string {
  const names = Object.keys(lucideNames);
  const figures = names.map((name) => `<span><u-icon name="${name}"></u-icon> ${name}</span>`);
  const gallery = `<style>
    .icons { display: grid; grid-template-columns: repeat(auto-fill, 250px); gap: 12px }
    .icons span { display: flex; gap: 8px; align-items: center }
    </style>

    <div class="icons">${figures.join('\n')}</div>`;
  return paragraphs(
    generatedNote,
    '# Icons',
    '![Every built-in icon beside its name](../images/icons.png)',
    `These ${names.length} names work in [\`<u-icon>\`](../elements/icon.md) and in every ` +
      '`icon-name` attribute. They follow the freedesktop.org naming, and the drawings are from ' +
      '[Lucide](https://lucide.dev).',
    codeBlock('html width=540', gallery),
    `These flip in right-to-left text: ${[...mirroredNames].map(code).join(', ')}.`,
  );
}

/** Each page of the manual that is generated, wholly or in part, by its path. */
export function referencePages(
  elements: CustomElementDeclaration[],
  types: ExportedTypes,
): Map<string, string> {
  for (const { tagName = '' } of elements) guideOf(tagName.slice(2));
  const printer = new TypePrinter(types);
  const api = new ElementApi(elements, types, printer);
  const classNames = elements.map(({ name }) => name);
  return new Map([
    ...guides.map((guide) => [fileOf(guide), guideWithApi(guide, api)] as const),
    ['README.md', readme()],
    ['docs/elements/README.md', indexPage()],
    ['docs/reference/icons.md', iconsPage()],
    ['docs/reference/helpers.md', helpersPage(classNames, types, printer)],
    ['docs/reference/types.md', typesPage(types, printer)],
  ]);
}
