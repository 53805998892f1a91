// The CSS of themes that a page defines. It follows that of `theme-rules.ts`, and builds on it.
import { colorIn, schemeFor, type Look } from '../tokens/look.js';
import { paletteToken } from '../tokens/names.js';
import {
  contrasts,
  normalColor,
  paletteValues,
  themeNames,
  type Contrast,
  type PaletteValue,
} from '../tokens/palettes.js';
import { derivedSets } from '../tokens/value-sets.js';
import { declareNormal, derivedColors } from './color-declarations.js';
import { attributeIs, rule, type Declaration } from './css-text.js';
import { baseSizes, derivedSizes } from './size-declarations.js';
import { switched, switchTo } from './switches.js';
import { rootAttribute, themeAttribute, type ThemeScope } from './theme-rules.js';

/** Themes by name. */
export type Looks = ReadonlyMap<string, Look>;

/*
 * Every `<u-theme>` works out the derived tokens again, and one that sets only a contrast chooses
 * colours again. So a theme hands its values down in properties of their own, which those
 * declarations prefer. Each named theme sets or clears them all.
 */
const handedDown = (token: string): string => token.replace('--u-', '--_u-own-');
const handedDownAt = (contrast: Contrast, value: PaletteValue): string =>
  `${handedDown(paletteToken(value))}-at-${contrast}`;

/** The page's font, to which a theme with none of its own goes back. */
const ofPage = (token: string): string => token.replace('--u-', '--_u-page-');

function cssFamily(family: string): string {
  // In quotes, a generic family such as `system-ui` would be taken for the name of a font.
  if (/^-?[a-z][a-z-]*$/i.test(family)) return family;
  // A server writes this into a `<style>`, which the name must not be able to close.
  return `"${family.replaceAll('<', '\\3c ')}"`;
}

function fontOf({ fontFamily, fontWeight }: Look): Declaration[] {
  const font: Declaration[] = [
    ['--u-font-family', fontFamily?.map(cssFamily).join() ?? ''],
    ['--u-font-weight', `${fontWeight ?? ''}`],
  ];
  return font.filter(([, value]) => value);
}

/** The values that a theme has in place of derived ones. */
function fixedIn({ states, radius }: Look): Declaration[] {
  return [
    ...derivedSets.flatMap((set) =>
      Object.entries(states[set] ?? {}).map(([value, color]): Declaration => [
        paletteToken(value as PaletteValue, set),
        color,
      ]),
    ),
    ...Object.entries(radius).map(([name, gridUnits]): Declaration => [
      `--u-radius-${name}`,
      `${gridUnits}`,
    ]),
  ];
}

/** A radius is handed down as a number, since a theme inside may have another grid unit. */
function preferringFixed([token, usual]: Declaration): Declaration {
  const own = handedDown(token);
  return token.startsWith('--u-radius')
    ? [token, usual.replace(/[\d.]+/, (gridUnits) => `var(${own},${gridUnits})`)]
    : [token, `var(${own},${usual})`];
}

function chosenByContrast(value: PaletteValue): Declaration {
  const usual = (contrast: Contrast): string =>
    switched(themeNames, (theme) => normalColor(theme, contrast, value));
  return declareNormal(
    value,
    switched(contrasts, (contrast) => `var(${handedDownAt(contrast, value)},${usual(contrast)})`),
  );
}

function followsContrast(value: PaletteValue, looks: readonly Look[]): boolean {
  return (
    looks.some(({ palette, moreContrast }) => palette[value] !== moreContrast[value]) ||
    themeNames.some(
      (theme) => normalColor(theme, 'normal', value) !== normalColor(theme, 'more', value),
    )
  );
}

function lookDeclarations(look: Look, byContrast: readonly PaletteValue[]): Declaration[] {
  const scheme = schemeFor(look.palette.background);
  const color = (contrast: Contrast, value: PaletteValue): string =>
    colorIn(look, contrast, 'normal', value);
  return [
    ...switchTo(themeNames, scheme),
    ...paletteValues.map((value) =>
      declareNormal(
        value,
        switched(contrasts, (contrast) => color(contrast, value)),
      ),
    ),
    ...byContrast.flatMap((value) =>
      contrasts.map((at): Declaration => [handedDownAt(at, value), color(at, value)]),
    ),
    ...fixedIn(look).map(([token, value]): Declaration => [handedDown(token), value]),
    ...fontOf(look).flatMap(([token, value]): Declaration[] => [
      [token, value],
      // Plain text takes the font too, as it takes the colour.
      [token.replace('--u-', ''), `var(${token})`],
    ]),
    ['color', 'var(--u-background-text)'],
    ['background', 'var(--u-background)'],
    ['color-scheme', scheme === 'ambiance' ? 'light' : 'dark'],
  ];
}

function tokensIn(looks: Looks, declarationsOf: (look: Look) => Declaration[]): string[] {
  return [...new Set([...looks.values()].flatMap(declarationsOf).map(([token]) => token))];
}

/** The rules for where a theme is named, or is what `auto` stands for in the system's present scheme. */
function whereChosen(
  { select, attribute }: ThemeScope,
  name: string,
  declarations: Declaration[],
): string {
  const isAuto = attributeIs(attribute('theme'), 'auto');
  const forScheme = (scheme: 'light' | 'dark'): string => {
    const selector = select(`${isAuto}:where(${attributeIs(attribute(scheme), name)})`);
    return `@media (prefers-color-scheme:${scheme}){${rule(selector, declarations)}}`;
  };
  return (
    rule(select(attributeIs(attribute('theme'), name)), declarations) +
    forScheme('light') +
    forScheme('dark')
  );
}

/** The rules of one scope. `fresh` is what every named theme there starts with. */
function scopeRules(
  scope: ThemeScope,
  looks: Looks,
  fresh: (own: string[]) => Declaration[],
): string {
  const themeIs = (...names: string[]): string =>
    scope.select(attributeIs(scope.attribute('theme'), ...names));
  const byContrast = paletteValues.filter((value) => followsContrast(value, [...looks.values()]));
  const fixed = tokensIn(looks, fixedIn);
  const own = [
    ...fixed.map(handedDown),
    ...byContrast.flatMap((value) => contrasts.map((contrast) => handedDownAt(contrast, value))),
  ];
  return [
    rule(
      scope.select(':where(*)'),
      [...derivedColors, ...derivedSizes]
        .filter(([token]) => fixed.includes(token))
        .map(preferringFixed),
    ),
    rule(themeIs(...themeNames, 'auto', ...looks.keys()), fresh(own)),
    ...[...looks].map(([name, look]) =>
      whereChosen(scope, name, lookDeclarations(look, byContrast)),
    ),
    rule(
      scope.select(attributeIs(scope.attribute('contrast'), ...contrasts, 'auto')),
      byContrast.map(chosenByContrast),
    ),
  ].join('');
}

/** For the shadow root of every `<u-theme>`. */
export function hostLookRules(looks: Looks): string {
  const scope: ThemeScope = {
    select: (condition) => `:host(${condition})`,
    attribute: themeAttribute,
  };
  const usualFont = new Map(baseSizes);
  return scopeRules(scope, looks, (own) => [
    ...own.map((property): Declaration => [property, 'initial']),
    ...tokensIn(looks, fontOf).map((token): Declaration => [
      token,
      `var(${ofPage(token)},${usualFont.get(token) ?? ''})`,
    ]),
  ]);
}

/** For the document. The selectors outweigh the built-in ones, whichever sheet comes first. */
export function rootLookRules(looks: Looks): string {
  const scope: ThemeScope = {
    select: (condition) => `:root:where(:root${condition})`,
    attribute: rootAttribute,
  };
  const pageFont = tokensIn(looks, fontOf).map((token): Declaration => [
    ofPage(token),
    `var(${token})`,
  ]);
  // Where the root's font is its theme's, the page has none of its own.
  const withoutPageFont = [...looks].map(([name, look]) =>
    whereChosen(
      scope,
      name,
      fontOf(look).map(([token]) => [ofPage(token), 'initial']),
    ),
  );
  const rules = [rule(':root', pageFont), ...withoutPageFont, scopeRules(scope, looks, () => [])];
  return `@layer suru{${rules.join('')}}`;
}
