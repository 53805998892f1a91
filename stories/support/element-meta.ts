import type { Args, ArgTypes, Meta } from '@storybook/web-components-vite';
import type { Attribute, CustomElementDeclaration } from 'custom-elements-manifest';
import manifest from '../../custom-elements.json';
import '../../src/index.js';

type ArgType = NonNullable<ArgTypes[string]>;

const declarations = manifest.modules.flatMap(
  (module) => module.declarations as CustomElementDeclaration[],
);

function attributeArgType({ description, type, default: initial }: Attribute): ArgType {
  const typeText = type?.text ?? 'string';
  const options = typeText.match(/(?<=')[\w-]+(?=')/g) ?? undefined;
  const plainControl = (['boolean', 'number'] as const).find((name) => typeText.startsWith(name));
  return {
    description,
    options,
    control: options ? 'select' : (plainControl ?? 'text'),
    table: {
      category: 'attributes',
      type: { summary: typeText },
      defaultValue: { summary: initial },
    },
  };
}

function argTypes(declaration: CustomElementDeclaration): ArgTypes {
  const { attributes = [], members = [], events, slots, cssParts } = declaration;
  const withoutControls = {
    'other members': members.filter(
      ({ name }) => !attributes.some((each) => each.fieldName === name),
    ),
    events,
    slots,
    parts: cssParts,
  };
  const entries: [string, ArgType][] = attributes.map((each) => [
    each.name,
    attributeArgType(each),
  ]);
  for (const [category, items = []] of Object.entries(withoutControls)) {
    for (const { name, description } of items) {
      const argType: ArgType = { name: name || '(default)', description, table: { category } };
      entries.push([`${category} ${name}`, { ...argType, control: false }]);
    }
  }
  return Object.fromEntries(entries);
}

/**
 * The API table, the controls and the rendering of an element's stories, all from the manifest.
 * Args are attributes; `content` is the markup of the children.
 */
export function elementMeta(tag: keyof HTMLElementTagNameMap, content = ''): Meta {
  const declaration = declarations.find(({ tagName }) => tagName === tag);
  if (!declaration) throw new Error(`The manifest lacks <${tag}>. Run: npm run generate`);

  return {
    argTypes: argTypes(declaration),
    parameters: { docs: { description: { component: declaration.description } } },
    render: (args: Args): HTMLElement => {
      const element = document.createElement(tag);
      for (const [name, value] of Object.entries(args)) {
        if (value === false || value === undefined) continue;
        element.setAttribute(name, value === true ? '' : String(value));
      }
      element.innerHTML = content;
      return element;
    },
  };
}
