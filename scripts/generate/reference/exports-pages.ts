// The two pages of the reference that list what the package exports, apart from its elements.
import ts from 'typescript';
import { words } from '../../../src/languages/en.js';
import { isOurs, type ExportedTypes } from '../exported-types.js';
import { packageEntries } from '../package-entries.js';
import { code, codeBlock, generatedNote, paragraphs, table, type Row } from './markdown.js';
import type { TypePrinter } from './type-printer.js';

/** In characters. A longer type is a list of names, which another page shows better. */
const longestType = 900;

function alphabetically(a: string, b: string): number {
  return a.localeCompare(b, 'en');
}

function required(description: string, name: string): string {
  if (description) return description;
  console.error(`${name} is public, so it needs a JSDoc comment for the reference.`);
  process.exitCode = 1;
  return '';
}

function memberRows(name: string, symbol: ts.Symbol, printer: TypePrinter): Row[] {
  return printer.members(symbol).map((member) => {
    const label = member.name + (member.flags & ts.SymbolFlags.Optional ? '?' : '');
    const signatures = printer.signatures(member, label);
    const description = printer.description(member);
    return [
      signatures.map(code).join(' or ') || code(`${label}: ${printer.typeText(member)}`),
      name.endsWith('Options') ? required(description, `${name}.${member.name}`) : description,
    ];
  });
}

/** The smallest module that has an export, since the main one registers every element. */
function moduleOf(name: string, types: ExportedTypes): string | undefined {
  const entries = packageEntries().filter(({ source = '' }) =>
    types.namesIn(source).includes(name),
  );
  const entry = entries.find(({ path }) => path !== '.') ?? entries[0];
  return entry && `suru-elements${entry.path.slice(1)}`;
}

function helperSection(name: string, types: ExportedTypes, printer: TypePrinter): string {
  const symbol = types.symbolOf(name);
  const isClass = symbol.flags & ts.SymbolFlags.Class;
  const calls = isClass ? [printer.constructorOf(symbol, name)] : printer.signatures(symbol, name);
  const members = memberRows(name, symbol, printer);
  const type = calls.length === 0 ? printer.typeText(symbol) : '';
  // An object of functions, such as `units`, reads better as a table than as a type.
  const showsMembers = isClass || (type.startsWith('{') && members.every(([, text]) => text));
  const usage = type && !showsMembers ? [`${name}: ${type}`] : calls;

  const optionTypes = printer.typesIn(calls.join()).filter((each) => each.endsWith('Options'));
  const options = optionTypes.flatMap((each) =>
    memberRows(each, printer.namedTypes.get(each) as ts.Symbol, printer),
  );
  const shownMembers = showsMembers ? members : [];
  const mentions = [...usage, ...[...options, ...shownMembers].map(([first]) => first)];
  return paragraphs(
    `## ${code(name)}`,
    required(printer.description(symbol), name),
    codeBlock(
      'text',
      [`import { ${name} } from '${moduleOf(name, types)}';`, '', ...usage].join('\n').trim(),
    ),
    table(['Option', 'Meaning'], options),
    table(['Member', 'Meaning'], shownMembers),
    printer.links(mentions, 'types.md', optionTypes),
  );
}

export function helpersPage(
  elementClasses: string[],
  types: ExportedTypes,
  printer: TypePrinter,
): string {
  const values = types.names.filter((name) => types.isValue(name)).sort(alphabetically);
  const helpers = values.filter((name) => name !== 'words' && !elementClasses.includes(name));
  const isFromLit = (name: string): boolean => !isOurs(types.symbolOf(name));
  return paragraphs(
    generatedNote,
    '# Functions and classes',
    'This is everything that the package exports, apart from the [elements](../elements/README.md) ' +
      'and the [types](types.md). In a page that loads `suru.js`, they are on the global `Suru`, ' +
      'except for those of the autoloader and the languages. A `?` marks what you may leave out.',
    `These are passed on from [Lit](https://lit.dev): ${helpers.filter(isFromLit).map(code).join(', ')}.`,
    ...helpers
      .filter((name) => !isFromLit(name))
      .map((name) => helperSection(name, types, printer)),
    '## `words`',
    'Each file in `suru-elements/languages/` exports its words. These are the English ones, which ' +
      'you can replace with [`registerTranslation()`](#registertranslation).',
    table(
      ['Key', 'In English'],
      Object.entries({ ...words }).map(([key, text]) => [code(key), text]),
    ),
  );
}

function typeSection(name: string, symbol: ts.Symbol, printer: TypePrinter): string {
  const rows = memberRows(name, symbol, printer);
  const definition = rows.length > 0 ? '' : printer.typeText(symbol);
  return paragraphs(
    `## ${code(name)}`,
    printer.description(symbol),
    definition.length <= longestType && code(definition),
    table(['Member', 'Meaning'], rows),
    printer.links([definition, ...rows.map(([first]) => first)], '', [name]),
  );
}

/** Write this page last, since it lists each type that the other pages have mentioned. */
export function typesPage(types: ExportedTypes, printer: TypePrinter): string {
  // A type may mention more types, which join the map and so are reached by this loop too.
  const sections = new Map<string, string>();
  for (const [name, symbol] of printer.namedTypes) {
    sections.set(name, typeSection(name, symbol, printer));
  }
  const names = [...sections.keys()].sort(alphabetically);
  const internal = names.filter((name) => !types.names.includes(name));
  return paragraphs(
    generatedNote,
    '# Types',
    'These are the shapes of the values that the elements and [functions](helpers.md) take and give. ' +
      'A `?` marks what may be left out.',
    'In TypeScript, import them from `suru-elements`. A few are not exported, and are named here ' +
      `only so that other pages can refer to them: ${internal.map(code).join(', ')}.`,
    ...names.map((name) => sections.get(name)),
  );
}
