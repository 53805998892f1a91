import type { Args, ArgTypes, StoryContext, StoryObj } from '@storybook/web-components-vite';
import type { Attribute, CustomElementDeclaration } from 'custom-elements-manifest';
import manifest from '../../../custom-elements.json';
import { mainExample } from '../../../scripts/manual/examples.js';

const declarations = manifest.modules.flatMap(
  (module) => module.declarations as CustomElementDeclaration[],
);

const longestLine = 100;

/** Functions and objects cannot be written in an attribute. */
function hasTextForm({ type }: Attribute): boolean {
  const typeText = type?.text ?? 'string';
  return /\bstring\b/.test(typeText) || !/Function|Formatter|Engine|Style/.test(typeText);
}

/** A number that the example writes with a unit, such as `5 MB`, is edited as text. */
function kindOf({ type }: Attribute, written = ''): 'boolean' | 'number' | 'text' {
  if (type?.text.startsWith('boolean')) return 'boolean';
  return type?.text.startsWith('number') && !Number.isNaN(Number(written)) ? 'number' : 'text';
}

function argTypeOf(attribute: Attribute, written: string | undefined): ArgTypes[string] {
  const typeText = attribute.type?.text ?? 'string';
  const options = typeText.match(/(?<=')[\w-]+(?=')/g) ?? undefined;
  return {
    description: attribute.description,
    options,
    control: options ? 'select' : kindOf(attribute, written),
    table: { type: { summary: typeText }, defaultValue: { summary: attribute.default } },
  };
}

function openingTag(tag: string, attributes: Map<string, string>, indent: string): string {
  const written = [...attributes].map(([name, value]) =>
    value === '' ? name : `${name}="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`,
  );
  const line = `<${[tag, ...written].join(' ')}>`;
  if (indent.length + line.length <= longestLine) return line;
  return `<${[tag, ...written].join(`\n${indent}  `)}\n${indent}>`;
}

/**
 * A story of an element's main example, with a control for each attribute. The controls edit the
 * example's code, and that code is both what runs and what the Code panel shows.
 */
export function playground(markdown: string, element: string): StoryObj {
  const tag = `u-${element}`;
  const { code } = mainExample(markdown, element);
  const declaration = declarations.find(({ tagName }) => tagName === tag);
  const controlled = (declaration?.attributes ?? []).filter(hasTextForm);

  const firstTag = new RegExp(`( *)<${tag}(?:\\s(?:"[^"]*"|[^">])*)?>`);
  const [written = '', indent = ''] = firstTag.exec(code) ?? [];
  const [original] = new DOMParser().parseFromString(written, 'text/html').body.children;
  const given = new Map([...(original?.attributes ?? [])].map(({ name, value }) => [name, value]));

  const untouched = document.createElement(tag);
  const isOnByDefault = ({ fieldName = '' }: Attribute): boolean =>
    Reflect.get(untouched, fieldName) === true;

  function initialArg(attribute: Attribute): unknown {
    const text = given.get(attribute.name);
    const kind = kindOf(attribute, text);
    if (kind === 'boolean') return isOnByDefault(attribute) ? text !== 'false' : text !== undefined;
    return kind === 'number' && text !== undefined ? Number(text) : text;
  }

  function codeFor(args: Args): string {
    const attributes = new Map(given);
    for (const attribute of controlled) {
      const value = args[attribute.name] as string | number | boolean | undefined;
      const isDefault = value === undefined || value === '' || value === isOnByDefault(attribute);
      if (isDefault) attributes.delete(attribute.name);
      else attributes.set(attribute.name, value === true ? '' : String(value));
    }
    return code.replace(firstTag, () => indent + openingTag(tag, attributes, indent));
  }

  return {
    args: Object.fromEntries(controlled.map((each) => [each.name, initialArg(each)])),
    argTypes: Object.fromEntries(
      controlled.map((each) => [each.name, argTypeOf(each, given.get(each.name))]),
    ),
    // Unlike with `innerHTML`, the scripts in such a fragment run.
    render: (args: Args): Node => document.createRange().createContextualFragment(codeFor(args)),
    parameters: {
      docs: {
        codePanel: true,
        source: {
          language: 'html',
          transform: (_: string, { args }: StoryContext): string => codeFor(args),
        },
      },
    },
  };
}
