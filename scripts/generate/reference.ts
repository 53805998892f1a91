import type { ClassField, CustomElementDeclaration } from 'custom-elements-manifest';

function code(text: string | undefined): string {
  return text ? `\`${text}\`` : '';
}

function table(headings: string[], rows: (string | undefined)[][] = []): string {
  if (rows.length === 0) return '';
  const cell = (text = ''): string => text.replaceAll('|', '\\|').replaceAll('\n', ' ');
  return [headings, headings.map(() => '---'), ...rows]
    .map((row) => `| ${row.map(cell).join(' | ')} |`)
    .join('\n');
}

function namedTable(heading: string, items: { name: string; description?: string }[] = []): string {
  return table(
    [heading, 'Meaning'],
    items.map(({ name, description }) => [code(name) || '(default)', description]),
  );
}

/** The page's introduction names these once. */
const common = ['styleName', 'customStyle'];

function section(element: CustomElementDeclaration): string {
  const members = (element.members ?? []).filter(({ name }) => !common.includes(name));
  const fields = members.filter((member): member is ClassField => member.kind === 'field');
  const methods = members.filter((member) => member.kind === 'method');
  return [
    `## \`<${element.tagName}>\``,
    element.description,
    table(
      ['Property', 'Attribute', 'Type', 'Default', 'Meaning'],
      fields.map((field) => [
        code(field.name),
        code(element.attributes?.find(({ fieldName }) => fieldName === field.name)?.name),
        code(field.type?.text),
        field.readonly ? 'read-only' : code(field.default),
        field.description,
      ]),
    ),
    namedTable(
      'Method',
      methods.map(({ name, description }) => ({ name: `${name}()`, description })),
    ),
    namedTable('Event', element.events),
    namedTable('Slot', element.slots),
    namedTable('Part', element.cssParts),
    namedTable('CSS property', element.cssProperties),
  ].join('\n\n');
}

/** The Markdown reference of every element. */
export function referencePage(elements: CustomElementDeclaration[]): string {
  return [
    '<!-- Generated from the JSDoc in src/ by `npm run generate`. -->',
    '# Element reference',
    'For examples, see [Elements](elements.md). Every element also has `styleName` and `customStyle`, ' +
      'and a `visuals` part while its style has a template: see [Styles](styles.md).',
    ...elements.map(section),
  ].join('\n\n');
}
