import { durations, easing } from '../tokens/motion.js';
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
  const roundedUp = (share: number): string => `round(up,var(--u-font-size-${size})*${share},1px)`;
  return [
    [`--u-font-size-${size}`, `round(var(--u-gu)*${gridUnits} + ${extraPixels}px,1px)`],
    [`--u-line-height-${size}`, `calc(${roundedUp(font.ascent)} + ${roundedUp(font.descent)})`],
  ];
}

/** The lengths that follow from `--u-gu`. */
export const derivedSizes: Declaration[] = [
  ['--u-dp', `max(1px,round(down,var(--u-gu)/${defaultGridUnit},1px))`],
  ...textSizes.flatMap(textDeclarations),
  ...Object.entries(radii).map(([name, gridUnits]): Declaration => [
    `--u-radius-${name}`,
    `calc(var(--u-gu)*${gridUnits})`,
  ]),
];

/** Registered lengths are worked out once where they are declared, and read back as pixels. */
export const lengthRegistrations: string = ['--u-gu', ...derivedSizes.map(([name]) => name)]
  .map(
    (name) =>
      `@property ${name}{syntax:"<length>";inherits:true;initial-value:${defaultGridUnit}px}`,
  )
  .join('');

export const fontDeclarations: Declaration[] = [
  ['--u-font-family', font.family.join()],
  ['--u-font-weight', `${font.weight}`],
];

export const motionDeclarations: Declaration[] = [
  ...Object.entries(durations).map(([name, duration]): Declaration => [
    `--u-duration-${name}`,
    `${duration}ms`,
  ]),
  ['--u-easing', `cubic-bezier(${easing.join()})`],
];

export const reducedMotionDeclarations: Declaration[] = Object.keys(durations).map((name) => [
  `--u-duration-${name}`,
  '0s',
]);
