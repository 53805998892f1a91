import type { Style } from '../../core/style.js';
import { flatParent } from '../../dom/flat-tree.js';
import { sharedState } from '../../util/shared-state.js';
import { styleKey } from './style.js';
import { lenders } from './theme-lenders.js';

/** What a theme has for styles. */
export interface Wardrobe {
  parent?: string | undefined;
  readonly styles: Map<string, Style>;
}

export const wardrobes = sharedState(
  'wardrobes',
  new Map<string, Wardrobe>([
    ['ambiance', { styles: new Map() }],
    [styleKey('suru-dark'), { parent: 'ambiance', styles: new Map() }],
  ]),
);

/** Elements that have styles of their own for their content, which outrank the theme's. */
export const suppliers = sharedState('suppliers', new WeakMap<Element, Map<string, Style>>());

export const prefersDark = '(prefers-color-scheme: dark)';

function themeChosenOn(element: Element): string | null | undefined {
  if (element.localName === 'u-theme') return element.getAttribute('name');
  return element.parentNode === element.ownerDocument ? element.getAttribute('data-u-theme') : null;
}

/** A name that no theme has yet leaves the styles alone, as it does the colours. */
function isKnown(theme: string): boolean {
  return styleKey(theme) === 'auto' || wardrobes.has(styleKey(theme));
}

function styleInTheme(theme: string, key: string): Style | undefined {
  const wardrobe = wardrobes.get(styleKey(theme));
  const { parent } = wardrobe ?? {};
  return wardrobe?.styles.get(key) ?? (parent ? styleInTheme(parent, key) : undefined);
}

/** The style with this key for an element: from the nearest theme around it, or that one's parents. */
export function findStyle(element: Element, key: string): Style | undefined {
  let theme = 'ambiance';
  for (let node: Element | null | undefined = element; node;) {
    const supplied = suppliers.get(node)?.get(key);
    if (supplied) return supplied;
    const chosen = themeChosenOn(node);
    if (chosen && isKnown(chosen)) {
      theme = chosen;
      break;
    }
    node = lenders.get(node) ?? flatParent(node);
  }
  if (styleKey(theme) !== 'auto') return styleInTheme(theme, key);
  const isDark = element.ownerDocument.defaultView?.matchMedia(prefersDark).matches;
  return styleInTheme(isDark ? 'suru-dark' : 'ambiance', key);
}
