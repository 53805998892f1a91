import { contrasts, themeNames } from '../tokens/palettes.js';
import {
  automaticColors,
  contrastColors,
  derivedColors,
  normalColors,
} from './color-declarations.js';
import { attributeIs, rule } from './css-text.js';
import { densityDeclarations } from './density.js';
import { derivedSizes } from './size-declarations.js';
import { switched, switchTo } from './switches.js';

type Setting = 'theme' | 'light' | 'dark' | 'contrast' | 'density';

/** A place where a theme can be chosen: the root of the page, or a `<u-theme>`. */
export interface ThemeScope {
  /** Builds the scope's selector, narrowed by a condition such as `[name=auto]`. */
  readonly select: (condition: string) => string;
  readonly attribute: (setting: Setting) => string;
}

export function rootAttribute(setting: Setting): string {
  return `data-u-${setting}`;
}

export function themeAttribute(setting: Setting): string {
  return setting === 'theme' ? 'name' : setting;
}

/** The rules that choose a theme in a scope, and work out every derived token there. */
export function themeRules({ select, attribute }: ThemeScope): string {
  const themeIs = (...names: string[]): string => select(attributeIs(attribute('theme'), ...names));
  const contrastIs = (...names: string[]): string =>
    select(attributeIs(attribute('contrast'), ...names));
  const densityIs = (...names: string[]): string =>
    select(attributeIs(attribute('density'), ...names));
  const touch = densityDeclarations('touch');
  const dark = switchTo(themeNames, 'suru-dark');
  const more = switchTo(contrasts, 'more');

  return [
    rule(select(':where(*)'), [
      ...derivedColors,
      ...automaticColors('normal'),
      ...derivedSizes,
      ['--u-hover', 'color-mix(in srgb,var(--u-normal-background-text) 6%,transparent)'],
      // Black or white, as the palette's white is hard to read on Ubuntu's blue.
      ['--_u-on-activity', 'lch(from var(--u-normal-activity) calc((49.44 - l)*1e6) 0 0/1)'],
      // Script cannot read the switches themselves.
      ['--_u-theme', switched(themeNames, (theme) => theme)],
      ['--_u-contrast', switched(contrasts, (contrast) => contrast)],
    ]),
    rule(themeIs(...themeNames, 'auto'), [
      ...switchTo(themeNames, 'ambiance'),
      ...normalColors,
      ['color', 'var(--u-background-text)'],
      ['background', 'var(--u-background)'],
      ['color-scheme', switched(themeNames, (theme) => (theme === 'ambiance' ? 'light' : 'dark'))],
    ]),
    rule(themeIs('suru-dark'), dark),
    `@media (prefers-color-scheme:dark){${rule(themeIs('auto'), dark)}}`,
    rule(contrastIs(...contrasts, 'auto'), [...switchTo(contrasts, 'normal'), ...contrastColors]),
    rule(contrastIs('more'), more),
    `@media (prefers-contrast:more){${rule(contrastIs('auto'), more)}}`,
    rule(densityIs('normal'), densityDeclarations('normal')),
    rule(densityIs('compact', 'auto'), densityDeclarations('compact')),
    rule(densityIs('touch'), touch),
    `@media (pointer:coarse){${rule(densityIs('auto'), touch)}}`,
  ].join('');
}
