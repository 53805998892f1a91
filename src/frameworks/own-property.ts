/** The property of one of the library's elements that a prop means, whether or not it has hyphens. */
export function ownProperty(tag: string, prop: string): string | undefined {
  const name = prop.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  const element = customElements.get(tag) as
    { elementProperties?: Map<string, unknown> } | undefined;
  return element?.elementProperties?.has(name) ? name : undefined;
}
