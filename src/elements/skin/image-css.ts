// The lengths and colours that an image gives to CSS.

import { automaticColors, derivedColors, normalColors } from '../../styles/color-declarations.js';
import { rule, type Declaration } from '../../styles/css-text.js';
import { switched, switchTo } from '../../styles/switches.js';
import { themeNames } from '../../tokens/palettes.js';
import { fixedLength, type PatchAxis } from './nine-patch.js';
import type { SkinImage } from './skin-image.js';

type Direction = 'x' | 'y';

/** Some of an image's pixels as a CSS length, which follows the grid unit. */
export function length({ density }: SkinImage, pixels: number): string {
  return `calc(${pixels / density}*var(--u-dp))`;
}

const insets = ({ inset }: PatchAxis): number => inset[0] + inset[1];

/** The size of a control that is as large as its image. A nine-patch stretches up to `usual`. */
export function ownSize(image: SkinImage, direction: Direction, usual: string): string {
  const axis = image[direction];
  const size = length(image, axis.length - insets(axis));
  return image.isNinePatch ? `max(${size},${usual})` : size;
}

/** The `usual` size, or more if the image's corners need it. */
export function minSize(image: SkinImage, direction: Direction, usual: string): string {
  const axis = image[direction];
  return `max(${length(image, fixedLength(axis) - insets(axis))},${usual})`;
}

/** The padding that an image marks, less what the control has inside already. */
export function padding(image: SkinImage, present = '0px'): string {
  const sides = [
    ['left', image.x.padding?.[0]],
    ['right', image.x.padding?.[1]],
    ['top', image.y.padding?.[0]],
    ['bottom', image.y.padding?.[1]],
  ] as const;
  return sides
    .map(([side, pixels]) =>
      pixels === undefined ? '' : `padding-${side}:max(0px,${length(image, pixels)} - ${present});`,
    )
    .join('');
}

/** The padding above and below, together. */
export function blockPadding(image: SkinImage): string {
  const [top, bottom] = image.y.padding ?? [0, 0];
  return length(image, top + bottom);
}

/** Places a canvas over its control, with the insets outside. */
export function placement(image: SkinImage): string {
  const { x, y } = image;
  return (
    `left:${length(image, -x.inset[0])};width:calc(100% + ${length(image, insets(x))});` +
    `top:${length(image, -y.inset[0])};height:calc(100% + ${length(image, insets(y))})`
  );
}

/** A text colour that can be read on the image, whatever the theme. */
export function textColor({ tone }: SkinImage): string {
  const isClear = tone === 'clear';
  const color = `var(--u-skin-text,${isClear ? 'var(--u-normal-background-text)' : 'CanvasText'})`;
  return (
    `color-scheme:${isClear ? 'inherit' : tone};` +
    `color:color-mix(in srgb,${color} var(--_ink,100%),transparent);`
  );
}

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
