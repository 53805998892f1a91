import { cssEasing, durations } from '../tokens/motion.js';
import {
  defaultGridUnit,
  font,
  fontScales,
  radii,
  textSizes,
  type FontScale,
  type TextSize,
} from '../tokens/sizes.js';
import type { Declaration } from './css-text.js';

function textDeclarations(size: TextSize): Declaration[] {
  const { gridUnits, extraPixels = 0 }: FontScale = fontScales[size];
  // A phone zooms in on a field whose text is under 16 px.
  const scale =
    size === 'medium' || size === 'small' ? `(${gridUnits} + var(--_u-touch)/4)` : gridUnits;
  const roundedUp = (share: number): string => `round(up,var(--u-font-size-${size})*${share},1px)`;
  return [
    [`--u-font-size-${size}`, `round(var(--u-gu)*${scale} + ${extraPixels}px,1px)`],
    [`--u-line-height-${size}`, `calc(${roundedUp(font.ascent)} + ${roundedUp(font.descent)})`],
  ];
}

/** The lengths that follow from `--u-gu`. */
export const derivedSizes: Declaration[] = [
  ['--_u-gu-pixels', 'var(--u-gu)'],
  ['--u-dp', `max(1px,round(down,var(--u-gu)/${defaultGridUnit},1px))`],
  ...textSizes.flatMap(textDeclarations),
  ...Object.entries(radii).map(([name, gridUnits]): Declaration => [
    `--u-radius-${name}`,
    `calc(var(--u-gu)*${gridUnits})`,
  ]),
];

/**
 * Lets script read a grid unit such as `0.5rem` in pixels. The tokens themselves are not registered,
 * because Firefox and WebKit apply `zoom` again each time that a registered length is used.
 */
export const gridUnitRegistration = `@property --_u-gu-pixels{syntax:"<length>";inherits:true;initial-value:0px}`;

export const baseSizes: Declaration[] = [
  ['--u-gu', `${defaultGridUnit}px`],
  ['--u-font-family', font.family.join()],
  ['--u-font-weight', `${font.weight}`],
];

/** Half of the largest default font size that browsers offer. */
const largestGridUnit = 36;

/**
 * Makes the grid unit half of the browser's default font size, where the user has raised that.
 * Unlike a `rem`, an `em` in a media query ignores the page's own font size. Each query asks for a
 * width that no window has, until the `em` is large enough to make it negative.
 */
export function largerGridUnits(selector: string): string[] {
  return Array.from({ length: largestGridUnit - defaultGridUnit }, (_, step) => {
    const gridUnit = defaultGridUnit + step + 1;
    return `@media (min-width:calc((${gridUnit}px - .5em)*1e6)){${selector}{--u-gu:${gridUnit}px}}`;
  });
}

export const motionDeclarations: Declaration[] = [
  ...Object.entries(durations).map(([name, duration]): Declaration => [
    `--u-duration-${name}`,
    `${duration}ms`,
  ]),
  ['--u-easing', cssEasing],
];

export const reducedMotionDeclarations: Declaration[] = Object.keys(durations).map((name) => [
  `--u-duration-${name}`,
  '0s',
]);
