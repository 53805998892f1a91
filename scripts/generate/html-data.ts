import type { CustomElementDeclaration } from 'custom-elements-manifest';

/** Tags and attributes in VS Code's custom data format, which lit-analyzer reads too. */
export function htmlData(elements: CustomElementDeclaration[]): object {
  return {
    version: 1.1,
    tags: elements.map(({ tagName, description, attributes = [] }) => ({
      name: tagName,
      description,
      attributes: attributes.map((attribute) => ({
        name: attribute.name,
        description: attribute.description,
        valueSet: attribute.type?.text === 'boolean' ? 'v' : undefined,
        values: attribute.type?.text.match(/(?<=')[\w-]+(?=')/g)?.map((name) => ({ name })),
      })),
    })),
    globalAttributes: [{ name: 'override-vertical-positioning' }],
  };
}
