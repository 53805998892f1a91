import type { CustomElementDeclaration } from 'custom-elements-manifest';
import { words } from '../../src/languages/en.js';
import { documentTokens } from '../../src/styles/document-tokens.js';
import type { ExportedTypes } from './exported-types.js';
import { packageEntries, type Entry } from './package-entries.js';

function entryLines(
  { path, frameworkSource, source = frameworkSource }: Entry,
  types: ExportedTypes,
): string[] {
  const start = `entry suru-elements${path.slice(1)}`;
  const names = source ? types.namesIn(source) : [];
  return [start, ...names.map((name) => `${start} exports ${name}`)];
}

function elementLines(element: CustomElementDeclaration, types: ExportedTypes): string[] {
  const { name: className, tagName, members = [], attributes = [], events = [] } = element;
  const named = (kind: string, entries: { name: string }[] = []): string[] =>
    entries.map(({ name }) => `${kind} ${name || '(default)'}`);
  return [
    `class ${className}`,
    ...members.flatMap((member) => {
      const kind = member.kind === 'field' ? 'property' : 'method';
      const lines = types.memberOf(className, member.name).map((type) => `: ${type}`);
      if (member.kind === 'field' && !member.readonly) lines.push(' is writable');
      return lines.map((line) => `${kind} ${member.name}${line}`);
    }),
    ...attributes.map(({ name, fieldName }) => `attribute ${name} sets ${fieldName}`),
    ...events.map(({ name, type }) => `event ${name}: ${type.text}`),
    ...named('slot', element.slots),
    ...named('part', element.cssParts),
    ...named('token', element.cssProperties),
  ].map((line) => `${tagName} ${line}`);
}

/** The public API, one sorted line for each thing that a page may depend on. */
export function apiListing(elements: CustomElementDeclaration[], types: ExportedTypes): string[] {
  // These have lines of their own kind.
  const listedApart = new Set([
    'TokenName',
    'version',
    'words',
    ...elements.map(({ name }) => name),
  ]);
  const exportLines = types.names.flatMap((name) => {
    const start = `export ${types.isValue(name) ? 'value' : 'type'} ${name}`;
    const parts = listedApart.has(name) ? [] : types.partsOf(name);
    return parts.length > 0 ? parts.map((part) => start + part) : [start];
  });
  const lines = [
    ...packageEntries().flatMap((entry) => entryLines(entry, types)),
    ...exportLines,
    ...types.names.flatMap((name) =>
      types.ancestorsOf(name).map((ancestor) => `class ${name} extends ${ancestor}`),
    ),
    ...elements.flatMap((element) => elementLines(element, types)),
    ...(documentTokens.match(/--u-[\w-]+(?=:)/g) ?? []).map((name) => `token ${name}`),
    ...Object.keys(words).map((name) => `word ${name}`),
  ];
  return [...new Set(lines)].sort();
}

/** The lines of an earlier listing that no longer hold. */
export function brokenPromises(before: string, now: string[]): string[] {
  const kept = new Set(now);
  return before.split(/\r?\n/).filter((line) => line && !kept.has(line));
}
