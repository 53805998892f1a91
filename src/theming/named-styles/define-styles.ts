import type { Style, StyleInput } from '../../core/style.js';
import { styler } from '../../core/styler-loader.js';
import { isRecord } from '../../tokens/reading/faults.js';
import { stylesByTheme, suppliers } from './lookup.js';
import { faultIn, styleKey, toStyle } from './style.js';
import { restyle, restyleWithin } from './styler.js';

/** Styles by name. One named after an element, as `ButtonStyle` is, is that element's default. */
export type NamedStyles = Readonly<
  Record<string, StyleInput<Style<never> & Record<string, unknown>> | Style<never>>
>;

function readStyles(styles: NamedStyles): [string, Style][] {
  return Object.entries(styles).map(([name, input]) => {
    const fault = faultIn(input);
    if (fault) throw new TypeError(`The style "${name}" cannot be used, since ${fault}.`);
    return [styleKey(name), toStyle(input)];
  });
}

function useStyler(root: ParentNode): void {
  (styler.module ??= { restyle, restyleWithin }).restyleWithin(root);
}

/** Makes a theme fall back on the styles of another, which must not descend from it. */
export function inheritStyles(theme: string, parent: string): void {
  const { styles = new Map<string, Style>() } = stylesByTheme.get(styleKey(theme)) ?? {};
  stylesByTheme.set(styleKey(theme), { parent, styles });
  if (typeof document !== 'undefined') styler.module?.restyleWithin(document);
}

/** Adds named styles to a theme, such as `ambiance`, and so to every theme that descends from it. */
export function defineStyles(theme: string, styles: NamedStyles): void {
  if (typeof theme !== 'string' || !isRecord(styles)) {
    throw new TypeError('defineStyles() needs the name of a theme, and an object of styles.');
  }
  const themeStyles = stylesByTheme.get(styleKey(theme));
  const all = new Map([...(themeStyles?.styles ?? []), ...readStyles(styles)]);
  stylesByTheme.set(styleKey(theme), { ...themeStyles, styles: all });
  if (typeof document !== 'undefined') useStyler(document);
}

/** Makes an element the source of these styles for its content, ahead of the theme around it. */
export function supplyStyles(supplier: Element, styles: NamedStyles): void {
  suppliers.set(supplier, new Map(readStyles(styles)));
  useStyler(supplier);
}
