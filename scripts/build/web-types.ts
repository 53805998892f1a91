import type { ClassField, CustomElementDeclaration } from 'custom-elements-manifest';

interface Described {
  readonly name: string;
  readonly description?: string;
}

function described({ name, description }: Described): Described {
  return { name, description };
}

function elementEntry(element: CustomElementDeclaration): object {
  const { tagName, name, description, attributes = [], members = [], events = [] } = element;
  const fields = members.filter((member): member is ClassField => member.kind === 'field');
  return {
    name: tagName,
    description,
    source: { module: 'suru-elements', symbol: name },
    attributes: attributes.map((attribute) => ({
      ...described(attribute),
      default: attribute.default,
      value: { type: attribute.type?.text },
    })),
    slots: element.slots?.map(described),
    js: {
      properties: fields.map((field) => ({
        ...described(field),
        type: field.type?.text,
        'read-only': field.readonly,
      })),
      events: events.map((event) => ({ ...described(event), type: event.type.text })),
    },
    css: {
      parts: element.cssParts?.map(described),
      properties: element.cssProperties?.map(described),
    },
  };
}

/** The elements in the Web Types format, which JetBrains editors find through package.json. */
export function webTypes(elements: CustomElementDeclaration[], version: string): object {
  return {
    name: 'suru-elements',
    version,
    'js-types-syntax': 'typescript',
    'description-markup': 'markdown',
    contributions: { html: { elements: elements.map(elementEntry) } },
  };
}
