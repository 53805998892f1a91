import type { ClassField, CustomElementDeclaration, Event } from 'custom-elements-manifest';
import type ts from 'typescript';
import { guideOf } from '../../manual/guides.js';
import type { ExportedTypes } from '../exported-types.js';
import { code, paragraphs, table, type Row } from './markdown.js';
import type { TypePrinter } from './type-printer.js';

/** The page on styles describes these, which every element has. */
const onEveryElement = ['styleName', 'customStyle'];

const headings = {
  properties: ['Property', 'Attribute', 'Type', 'Default', 'Meaning'],
  methods: ['Method', 'Meaning'],
  events: ['Event', '`event.detail`', 'Meaning'],
  slots: ['Slot', 'Meaning'],
  parts: ['Part', 'Meaning'],
  tokens: ['CSS property', 'Meaning'],
};

type Tables = Record<keyof typeof headings, Row[]>;

function namedRows(items: { name: string; description?: string }[] = []): Row[] {
  return items.map(({ name, description }) => [code(name) || '(default)', description]);
}

function eventRow({ name, type, description }: Event): Row {
  const detail = /^CustomEvent<(.*)>$/.exec(type.text)?.[1];
  return [code(name), detail === 'null' ? '' : code(detail), description];
}

/** Writes the tables at the end of an element's guide. */
export class ElementApi {
  readonly #elements: CustomElementDeclaration[];
  readonly #types: ExportedTypes;
  readonly #printer: TypePrinter;

  constructor(elements: CustomElementDeclaration[], types: ExportedTypes, printer: TypePrinter) {
    this.#elements = elements;
    this.#types = types;
    this.#printer = printer;
  }

  sectionFor(name: string): string {
    const element = this.#elements.find(({ tagName }) => tagName === `u-${name}`);
    if (!element)
      throw new Error(`scripts/manual/guides.ts names <u-${name}>, which is no element.`);
    const [parentName] = this.#nearestAncestors(element.name);
    const parent = this.#elements.find((each) => each.name === parentName);
    const tables = this.#tablesOf(element);

    // Scrollers have dozens of members, so the ones that are the same are listed on one page.
    if (parent) {
      const inherited = this.#tablesOf(parent);
      for (const kind of ['properties', 'methods', 'events'] as const) {
        const known = new Set(inherited[kind].map(String));
        tables[kind] = tables[kind].filter((row) => !known.has(String(row)));
      }
    }
    const typeCells = [
      ...tables.properties.map((row) => row[2]),
      ...tables.methods.map((row) => row[0]),
      ...tables.events.map((row) => row[1]),
    ];
    const hasInherited = parent?.members?.some(({ name }) => !onEveryElement.includes(name));
    return paragraphs(
      `### ${code(`<${element.tagName}>`)}`,
      `Its class is ${code(element.name)}, from ${code(`suru-elements/${name}.js`)}.`,
      hasInherited &&
        parent &&
        `It has the properties, methods and events of ${linkTo(parent)} too.`,
      ...Object.entries(tables).map(([kind, rows]) => table(headings[kind as keyof Tables], rows)),
      this.#printer.links(typeCells, '../reference/types.md'),
    );
  }

  /** The exported ancestors of a class, with the nearest first. */
  #nearestAncestors(className: string): string[] {
    const depth = (name: string): number => this.#types.ancestorsOf(name).length;
    return this.#types.ancestorsOf(className).sort((a, b) => depth(b) - depth(a));
  }

  #tablesOf(element: CustomElementDeclaration): Tables {
    const { checker } = this.#types;
    const instance = checker.getDeclaredTypeOfSymbol(this.#types.symbolOf(element.name));
    const symbolOf = (name: string): ts.Symbol => instance.getProperty(name) as ts.Symbol;
    const members = (element.members ?? []).filter(({ name }) => !onEveryElement.includes(name));
    const fields = members.filter((member): member is ClassField => member.kind === 'field');
    return {
      properties: fields.map((field) => {
        const attribute = element.attributes?.find(({ fieldName }) => fieldName === field.name);
        // The manifest spells out the keywords of an attribute, which saves looking up a type.
        const keywords = attribute?.type?.text.startsWith("'") ? attribute.type.text : undefined;
        return [
          code(field.name),
          code(attribute?.name),
          code(keywords ?? this.#printer.typeText(symbolOf(field.name))),
          field.readonly ? 'read-only' : code(field.default),
          field.description,
        ];
      }),
      methods: members
        .filter(({ kind }) => kind === 'method')
        .map(({ name, description }) => [
          this.#printer.signatures(symbolOf(name)).map(code).join(' or '),
          description,
        ]),
      events: (element.events ?? []).map(eventRow),
      slots: namedRows(element.slots),
      parts: namedRows(element.cssParts),
      tokens: namedRows(element.cssProperties),
    };
  }
}

function linkTo({ tagName = '' }: CustomElementDeclaration): string {
  return `[${code(`<${tagName}>`)}](${guideOf(tagName.slice(2)).name}.md#${tagName})`;
}
