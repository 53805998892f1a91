import { styler } from '../core/styler-loader.js';
import { lineage } from '../dom/flat-tree.js';
import { documentTokens } from '../styles/document-tokens.js';
import { switchTo } from '../styles/switches.js';
import { noHover } from '../styles/touch-watcher.js';
import { lenders } from '../theming/named-styles/theme-lenders.js';
import { contrasts, themeNames } from '../tokens/palettes.js';

/** The `<u-theme>`, or the root of the page, whose tokens an element has. */
function themeAt(element: Element): Element {
  const scope = lineage(element).find((node) => lenders.has(node) || node.localName === 'u-theme');
  return scope ? (lenders.get(scope) ?? scope) : element.ownerDocument.documentElement;
}

function copyTheme(lender: Element, { style }: HTMLElement, names: Set<string>): void {
  const source = getComputedStyle(lender);
  const valueOf = (name: string): string => source.getPropertyValue(name).trim();
  const declarations = [
    ...[...names].map((name) => [name, valueOf(name) || 'initial'] as const),
    ...switchTo<string>(themeNames, valueOf('--_u-theme')),
    ...switchTo<string>(contrasts, valueOf('--_u-contrast')),
  ];
  // Setting a blank value would remove the property, so a comment stands in for it.
  for (const [name, value] of declarations) style.setProperty(name, value.trim() || '/**/');
}

/** Gives a surface the theme of its opener, and keeps it current. Gives the way to undo that. */
export function borrowTheme(surface: HTMLElement, opener: Element): (() => void) | undefined {
  const lender = themeAt(opener);
  if (lender === themeAt(surface) || !lender.isConnected) return undefined;
  lenders.set(surface, lender);

  const names = new Set(documentTokens.match(/--_?u-[\w-]+(?=:)|--_u-accent-[\w-]+/g));
  names.add('color-scheme').add('--_u-accent-as-text').add('--_u-accent-hover').delete(noHover);
  const copy = (): void => {
    if (lender.isConnected) copyTheme(lender, surface, names);
    styler.module?.restyleWithin(surface);
  };
  copy();

  // A theme takes its grid unit in its next update.
  const observer = new MutationObserver(() => queueMicrotask(copy));
  for (const node of lineage(lender)) observer.observe(node, { attributes: true });
  const preferences = ['(prefers-color-scheme: dark)', '(prefers-contrast: more)'].map((query) =>
    matchMedia(query),
  );
  for (const preference of preferences) preference.addEventListener('change', copy);

  return () => {
    lenders.delete(surface);
    styler.module?.restyleWithin(surface);
    observer.disconnect();
    for (const preference of preferences) preference.removeEventListener('change', copy);
    for (const name of names) surface.style.removeProperty(name);
  };
}
