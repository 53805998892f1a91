import type { Style } from '../../core/style.js';
import { flatParent } from '../../dom/flat-tree.js';
import { rootAttribute, themeAttribute } from '../../styles/theme-rules.js';
import { sharedState } from '../../util/shared-state.js';
import { styleKey } from './style.js';
import { lenders } from './theme-lenders.js';

/** A theme's own named styles, and the theme that it inherits the rest from. */
interface ThemeStyles {
  parent?: string | undefined;
  readonly styles: Map<string, Style>;
}

export const stylesByTheme = sharedState(
  // Other copies of the library use this key, so it must not change.
  'wardrobes',
  new Map<string, ThemeStyles>([
    ['ambiance', { styles: new Map() }],
    [styleKey('suru-dark'), { parent: 'ambiance', styles: new Map() }],
  ]),
);

/** Elements that have styles of their own for their content, which outrank the theme's. */
export const suppliers = sharedState('suppliers', new WeakMap<Element, Map<string, Style>>());

export const prefersDark = '(prefers-color-scheme: dark)';

/** The theme that an element chooses, with `auto` worked out. */
function themeChosenOn(element: Element): string | null {
  const isRoot = element.parentNode === element.ownerDocument;
  if (!isRoot && element.localName !== 'u-theme') return null;
  const attribute = isRoot ? rootAttribute : themeAttribute;
  const named = element.getAttribute(attribute('theme'));
  if (!named || styleKey(named) !== 'auto') return named;
  const isDark = element.ownerDocument.defaultView?.matchMedia(prefersDark).matches;
  const own = element.getAttribute(attribute(isDark ? 'dark' : 'light'));
  if (own && isKnown(own)) return own;
  return isDark ? 'suru-dark' : 'ambiance';
}

/** A theme that is not defined yet changes no styles, just as it changes no colours. */
function isKnown(theme: string): boolean {
  return stylesByTheme.has(styleKey(theme));
}

function styleInTheme(theme: string, key: string): Style | undefined {
  const themeStyles = stylesByTheme.get(styleKey(theme));
  const { parent } = themeStyles ?? {};
  return themeStyles?.styles.get(key) ?? (parent ? styleInTheme(parent, key) : undefined);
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
  return styleInTheme(theme, key);
}
