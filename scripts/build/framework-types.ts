import type { ClassField, CustomElementDeclaration, Package } from 'custom-elements-manifest';

type Field = ClassField & { attribute?: string };

function union(names: string[]): string {
  return names.map((name) => `'${name}'`).join(' | ') || 'never';
}

function entryFor({ tagName, members = [], events = [] }: CustomElementDeclaration): string {
  const fields = members.filter(
    (member): member is Field => member.kind === 'field' && !member.readonly,
  );
  const attributes = fields.map(
    ({ name, attribute }) => `${name}: ${union(attribute ? [attribute] : [])}`,
  );
  const onByDefault = fields.filter((field) => field.default === 'true');
  return `  '${tagName}': {
    attributes: { ${attributes.join('; ')} };
    onByDefault: ${union(onByDefault.map(({ name }) => name))};
    events: ${union(events.map(({ name }) => name))};
  };`;
}

/** Names only: the declarations in types/ look up their types and documentation in the classes. */
export function elementNames({ modules }: Package): string {
  const elements = modules.flatMap(
    ({ declarations }) => declarations as CustomElementDeclaration[],
  );
  return `// Generated from custom-elements.json.

/** For each tag: the attribute of each writable property, those that start true, and its events. */
export interface ElementNames {
${elements.map(entryFor).join('\n')}
}
`;
}
