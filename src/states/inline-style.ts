// Saves and restores one property of an element's inline style.

type Declaration = readonly [name: string, value: string, priority: string];

function longhandsOf(name: string): string[] {
  const { style } = document.createElement('div');
  style.setProperty(name, 'initial');
  return [...style];
}

/**
 * The declarations that setting a property would overwrite. Its own value may not tell: `padding`
 * has none beside a lone `padding-left`, nor has `background-color` under `background: var(--x)`.
 */
export function saveStyle(style: CSSStyleDeclaration, name: string): Declaration[] {
  const longhands = longhandsOf(name);
  const overlaps = (other: string): boolean =>
    longhandsOf(other).some((longhand) => longhands.includes(longhand));
  const names = style.getPropertyValue(name)
    ? [name]
    : (style.cssText.match(/[\w-]+(?=:)/g) ?? []).filter(overlaps);
  return names
    .map((each) => [each, style.getPropertyValue(each), style.getPropertyPriority(each)] as const)
    .filter(([, value]) => value);
}

/** Sets a new value, or puts back what `saveStyle` gave. */
export function writeStyle(style: CSSStyleDeclaration, name: string, value: unknown): void {
  if (Array.isArray(value)) {
    style.removeProperty(name);
    for (const declaration of value as Declaration[]) style.setProperty(...declaration);
  } else style.setProperty(name, value as string);
}
