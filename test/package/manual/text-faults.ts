// What can be found wrong in the manual by reading it.
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { chapters } from '../../../scripts/manual/contents.js';
import { guides } from '../../../scripts/manual/guides.js';
import { anchorFor, headingsIn, proseIn } from '../../../scripts/manual/headings.js';

const read = (file) => readFileSync(file, 'utf8');
const api = read('api.txt');

function brokenLinks(file, markdown) {
  const links = [...proseIn(markdown).matchAll(/\]\((?!https?:)([^)]*)\)/g)].map(
    ([, href]) => href,
  );
  return links.flatMap((href) => {
    const [path, anchor] = href.split('#');
    const target = path ? posix.join(posix.dirname(file), path) : file;
    if (!existsSync(target)) return `The link to ${href} leads to no file.`;
    const isHeading = !anchor || headingsIn(read(target)).map(anchorFor).includes(anchor);
    return isHeading ? [] : `The link to ${href} leads to no heading.`;
  });
}

/** A misspelt tag, event, token or part does nothing and logs nothing. */
function unknownNames(markdown) {
  const names = [
    ...(markdown.match(/(?<![\w-])(--)?u-[a-z]+(-[a-z]+)*(?![\w-])/g) ?? []),
    ...[...markdown.matchAll(/::part\(([\w-]+)\)/g)].map(([, name]) => `part ${name}`),
  ];
  // A text area's highlight is the part that the example itself names.
  const ownParts = [...markdown.matchAll(/\bend\b.*name: '([\w-]+)'/g)].map(
    ([, name]) => `part highlight-${name}`,
  );
  return [...new Set(names)]
    .filter((name) => !ownParts.includes(name))
    .filter((name) => !new RegExp(`(^| )${name}($|[ :])`, 'm').test(api))
    .map((name) => `The library has no ${name}.`);
}

function missingSections(file, markdown) {
  if (!guides.some(({ name }) => file === `docs/elements/${name}.md`)) return [];
  const headings = headingsIn(markdown);
  return ['Examples', 'Keyboard and screen readers', 'Styling', 'API']
    .filter((heading) => !headings.includes(heading))
    .map((heading) => `The guide has no "${heading}".`);
}

export function textFaults(file) {
  const markdown = read(file);
  const isListed = file === 'README.md' || chapters.some(({ files }) => files.includes(file));
  return [
    ...(isListed ? [] : ['It is in no chapter of scripts/manual/contents.ts.']),
    ...brokenLinks(file, markdown),
    ...unknownNames(markdown),
    ...missingSections(file, markdown),
  ];
}
