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
  const { attributes = [], members = [], events, slots, cssParts, cssProperties } = declaration;
  const withoutControls = {
    'other members': members.filter(
      ({ name }) => !attributes.some((each) => each.fieldName === name),
    ),
    events,
    slots,
    parts: cssParts,
    'CSS properties': cssProperties,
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

/** An element with args as its attributes, and `content` as the markup of its children. */
export function elementFrom<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  args: Args,
  content: string,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(args)) {
    if (value === undefined) continue;
    // Only a boolean that is on by default can be turned off by its attribute.
    if (value === false && Reflect.get(element, name) !== true) continue;
    element.setAttribute(name, value === true ? '' : String(value));
  }
  element.innerHTML = content;
  return element;
}

/**
 * The API table, the controls and the rendering of an element's stories, all from the manifest.
 */
export function elementMeta(tag: keyof HTMLElementTagNameMap, content = ''): Meta {
  const declaration = declarations.find(({ tagName }) => tagName === tag);
  if (!declaration) throw new Error(`The manifest lacks <${tag}>. Run: npm run generate`);

  return {
    argTypes: argTypes(declaration),
    parameters: { docs: { description: { component: declaration.description } } },
    render: (args: Args): HTMLElement => elementFrom(tag, args, content),
  };
}
