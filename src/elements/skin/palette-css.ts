import { automaticColors, derivedColors, normalColors } from '../../styles/color-declarations.js';
import { rule, type Declaration } from '../../styles/css-text.js';
import { switched, switchTo } from '../../styles/switches.js';
import { themeNames } from '../../tokens/palettes.js';
import type { SkinImage } from './skin-image.js';

const kept = (property: string): string => `--_kept-${property}`;

/**
 * Keeps content readable on an image that is light in a dark theme, or the reverse, by giving it
 * the built-in palette that suits the image. A theme that suits it already is left as it is.
 * `inner` holds the content, and `outer` is around that, where the theme can still be read.
 */
export function paletteFor(
  { tone }: SkinImage,
  outer: string,
  inner: string,
  text: string,
): string {
  if (tone === 'clear') return '';
  const suited = tone === 'light' ? 'ambiance' : 'suru-dark';
  // A property that refers to an undefined one has no value, so its fallback is used.
  const ifSuited = (value: string): string =>
    switched(themeNames, (theme) => (theme === suited ? value : 'var(--_undefined)'));
  const tokens = [...normalColors, ...derivedColors, ...automaticColors('normal')];
  const orKept = ([property, value]: Declaration): Declaration => [
    property,
    `var(${kept(property)},${value})`,
  ];
  return (
    rule(outer, [
      ...tokens.map(([token]): Declaration => [kept(token), ifSuited(`var(${token})`)]),
      [kept('color'), ifSuited('currentcolor')],
    ]) +
    rule(`:where(${inner})`, [
      ...switchTo(themeNames, suited),
      ...tokens.map(orKept),
      orKept(['color', `var(--u-${text})`]),
      ['color-scheme', tone],
    ])
  );
}
