import { readdirSync, readFileSync } from 'node:fs';
import type { CustomElementDeclaration } from 'custom-elements-manifest';
import { documentTokens } from '../../src/styles/document-tokens.js';
import { ExportedTypes } from './exported-types.js';

/** The folder of src/ whose names an entry pattern of the package stands for. */
const patternFolders: Record<string, string> = {
  './*.js': 'elements',
  './themes/*.js': 'themes',
  './languages/*.js': 'languages',
};

function entryLines(): string[] {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as { exports: object };
  return Object.keys(exports)
    .flatMap((path) => {
      const folder = patternFolders[path];
      if (!folder) return [path];
      return readdirSync(`src/${folder}`).map((name) => path.replace('*', name.replace('.ts', '')));
    })
    .map((path) => `entry suru-elements${path.slice(1)}`);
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
export function apiListing(elements: CustomElementDeclaration[]): string[] {
  const types = new ExportedTypes('src/index.ts');
  // These have lines of their own kind.
  const listedApart = new Set(['TokenName', 'version', ...elements.map(({ name }) => name)]);
  const exportLines = types.names.flatMap((name) => {
    const start = `export ${types.isValue(name) ? 'value' : 'type'} ${name}`;
    const parts = listedApart.has(name) ? [] : types.partsOf(name);
    return parts.length > 0 ? parts.map((part) => start + part) : [start];
  });
  const lines = [
    ...entryLines(),
    ...exportLines,
    ...elements.flatMap((element) => elementLines(element, types)),
    ...(documentTokens.match(/--u-[\w-]+(?=:)/g) ?? []).map((name) => `token ${name}`),
  ];
  return [...new Set(lines)].sort();
}

/** The lines of an earlier listing that no longer hold. */
export function brokenPromises(before: string, now: string[]): string[] {
  const kept = new Set(now);
  return before.split(/\r?\n/).filter((line) => line && !kept.has(line));
}
