// The colours that follow from a theme's `accent`. They are worked out in CSS, so they follow the system's scheme.
import { paletteToken } from '../tokens/names.js';
import { contrasts, themeNames, type ThemeName } from '../tokens/palettes.js';
import { accentProperty, accentValues } from './color-declarations.js';
import type { Declaration } from './css-text.js';
import { switched } from './switches.js';

/** The luminances at which a colour reaches 3:1 on the background, and 4.5:1 on all the grounds for text. */
const limits: Record<ThemeName, { shape: number; text: number }> = {
  ambiance: { shape: 0.28, text: 0.14 },
  'suru-dark': { shape: 0.125, text: 0.4 },
};

/** Above this luminance black reads better than white, and either then has at least 4.5:1. */
const middleLuminance = 0.179;

/** The white point of the `xyz` space, whose `y` is the luminance that WCAG uses. */
const white = { x: 0.9505, y: 1, z: 1.089 };

function fromChannels(color: string, channel: (name: string, ofWhite: number) => string): string {
  const channels = Object.entries(white).map(
    ([name, ofWhite]) => `calc(${channel(name, ofWhite)})`,
  );
  return `color(from color(from ${color} xyz ${channels.join(' ')}/1) srgb r g b)`;
}

/** Darkens a colour for a light theme, or lightens it for a dark one, as far as it needs and no further. */
function withinLimit(color: string, use: 'shape' | 'text'): string {
  return switched(themeNames, (theme) => {
    const limit = limits[theme][use];
    return fromChannels(color, (name, ofWhite) =>
      theme === 'ambiance'
        ? `${name}*${limit}/max(y,${limit})`
        : `${name} + (${ofWhite} - ${name})*max(0,${limit} - y)/max(0.5,1 - y)`,
    );
  });
}

function blackOrWhiteOn(ground: string): string {
  return fromChannels(ground, (_, ofWhite) => `${ofWhite}*clamp(0,(${middleLuminance} - y)*1e6,1)`);
}

/** The colour of links, from the theme's accent or else its activity colour. */
export const linkColor: string = withinLimit('var(--u-normal-activity)', 'text');

const accentSource = '--_u-accent';

const ground = `var(${accentProperty('activity')})`;
const ink = `var(${accentProperty('activityText')})`;
const source = `var(${accentSource})`;

/** For every `<u-theme>`. With no accent at or above it, these are invalid, and the palette's colours hold. */
export const accentColors: Declaration[] = [
  [
    accentProperty('activity'),
    switched(contrasts, (contrast) => withinLimit(source, contrast === 'more' ? 'text' : 'shape')),
  ],
  [accentProperty('activityText'), blackOrWhiteOn(ground)],
  // The opposite of the text, so that a label under the mouse loses none of its contrast.
  ['--_u-accent-hover', `color-mix(in srgb,${blackOrWhiteOn(ink)} 12%,transparent)`],
  ['--_u-accent-as-text', withinLimit(source, 'text')],
  [accentProperty('focus'), ground],
  [accentProperty('focusText'), ink],
  [
    accentProperty('selection'),
    `color-mix(in srgb,${ground} ${switched(themeNames, (theme) => (theme === 'ambiance' ? '20%' : '35%'))},transparent)`,
  ],
];

/** For a theme that has an accent of its own, which may not choose its other colours anew. */
export function accentDeclarations(accent: string): Record<string, string> {
  const colors = accentValues.map((value): Declaration => [
    paletteToken(value, 'normal'),
    accent && `var(${accentProperty(value)})`,
  ]);
  return Object.fromEntries([[accentSource, accent], ...colors]);
}
