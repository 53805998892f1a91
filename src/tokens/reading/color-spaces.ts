// The colour spaces of DTCG 2025.10, which are those of CSS Color 4.
import { toLinear } from '../contrast.js';

export type Triple = readonly [number, number, number];

function each(triple: Triple, change: (component: number, index: 0 | 1 | 2) => number): Triple {
  return [change(triple[0], 0), change(triple[1], 1), change(triple[2], 2)];
}

function transform([x, y, z]: Triple, ...rows: [Triple, Triple, Triple]): Triple {
  const product = ([a, b, c]: Triple): number => a * x + b * y + c * z;
  return [product(rows[0]), product(rows[1]), product(rows[2])];
}

function fromLinear(linear: Triple): Triple {
  return each(linear, (share) =>
    share <= 0.0031308 ? share * 12.92 : 1.055 * share ** (1 / 2.4) - 0.055,
  );
}

function fromHsl([hue, saturation, lightness]: Triple): Triple {
  const reach = (saturation * Math.min(lightness, 100 - lightness)) / 100;
  return each([0, 8, 4], (offset) => {
    const turn = (((offset + hue / 30) % 12) + 12) % 12;
    return (lightness - reach * Math.max(-1, Math.min(turn - 3, 9 - turn, 1))) / 100;
  });
}

function fromHwb([hue, whiteness, blackness]: Triple): Triple {
  const whole = Math.max(whiteness + blackness, 100);
  const pure = fromHsl([hue, 100, 50]);
  return each(pure, (share) => (share * (whole - whiteness - blackness) + whiteness) / whole);
}

function fromXyzD65(xyz: Triple): Triple {
  return fromLinear(
    transform(
      xyz,
      [3.2409699, -1.5373832, -0.4986108],
      [-0.9692436, 1.8759675, 0.0415551],
      [0.0556301, -0.203977, 1.0569715],
    ),
  );
}

function fromXyzD50(xyz: Triple): Triple {
  return fromLinear(
    transform(
      xyz,
      [3.1341359, -1.6173863, -0.4906619],
      [-0.9787955, 1.9162546, 0.0334427],
      [0.0719554, -0.2289768, 1.4053861],
    ),
  );
}

function fromLab([lightness, a, b]: Triple): Triple {
  const white: Triple = [0.9642957, 1, 0.8251046];
  const y = (lightness + 16) / 116;
  return fromXyzD50(
    each(
      [y + a / 500, y, y - b / 200],
      (root, index) => white[index] * (root > 6 / 29 ? root ** 3 : (root - 4 / 29) * (108 / 841)),
    ),
  );
}

function fromOklab(lab: Triple): Triple {
  const roots = transform(
    lab,
    [1, 0.3963378, 0.2158038],
    [1, -0.1055613, -0.0638542],
    [1, -0.0894842, -1.2914855],
  );
  return fromLinear(
    transform(
      each(roots, (root) => root ** 3),
      [4.0767417, -3.3077116, 0.2309699],
      [-1.268438, 2.6097574, -0.3413194],
      [-0.0041961, -0.7034186, 1.7076147],
    ),
  );
}

function fromPolar([lightness, chroma, hue]: Triple): Triple {
  const angle = (hue * Math.PI) / 180;
  return [lightness, chroma * Math.cos(angle), chroma * Math.sin(angle)];
}

export interface ColorSpace {
  /** Gives red, green and blue from 0 to 1, or beyond if sRGB cannot show the colour. */
  readonly toSrgb: (components: Triple) => Triple;
  /** Each component runs from 0 to this, unless it is `Infinity`. */
  readonly limits: Triple;
}

/** A space with its own transfer function, and a matrix from its primaries to those of sRGB. */
function rgbSpace(
  linear: (share: number) => number,
  ...rows: [Triple, Triple, Triple]
): ColorSpace {
  return { toSrgb: (rgb) => fromLinear(transform(each(rgb, linear), ...rows)), limits: [1, 1, 1] };
}

const any = Infinity;

export const colorSpaces = new Map<string, ColorSpace>([
  ['srgb', { toSrgb: (rgb): Triple => rgb, limits: [1, 1, 1] }],
  ['srgb-linear', { toSrgb: fromLinear, limits: [1, 1, 1] }],
  ['hsl', { toSrgb: fromHsl, limits: [any, 100, 100] }],
  ['hwb', { toSrgb: fromHwb, limits: [any, 100, 100] }],
  ['lab', { toSrgb: fromLab, limits: [100, any, any] }],
  ['lch', { toSrgb: (lch): Triple => fromLab(fromPolar(lch)), limits: [100, any, any] }],
  ['oklab', { toSrgb: fromOklab, limits: [1, any, any] }],
  ['oklch', { toSrgb: (lch): Triple => fromOklab(fromPolar(lch)), limits: [1, any, any] }],
  [
    'display-p3',
    rgbSpace(
      toLinear,
      [1.2249402, -0.2249402, 0],
      [-0.042057, 1.042057, 0],
      [-0.0196376, -0.078636, 1.0982736],
    ),
  ],
  [
    'a98-rgb',
    rgbSpace(
      // A component may be a hair below 0, where a power has no value.
      (share) => Math.max(share, 0) ** (563 / 256),
      [1.3983557, -0.3983557, 0],
      [0, 1, 0],
      [0, -0.042929, 1.042929],
    ),
  ],
  [
    'prophoto-rgb',
    rgbSpace(
      (share) => (share <= 1 / 32 ? share / 16 : share ** 1.8),
      [2.0343808, -0.7276358, -0.3067451],
      [-0.2288257, 1.2317425, -0.0029168],
      [-0.0085588, -0.1532667, 1.1618255],
    ),
  ],
  [
    'rec2020',
    rgbSpace(
      (share) =>
        share < 0.0812429 ? share / 4.5 : ((share + 0.0992968) / 1.0992968) ** (1 / 0.45),
      [1.660491, -0.5876411, -0.0728499],
      [-0.1245505, 1.1328999, -0.0083494],
      [-0.0181508, -0.1005789, 1.1187297],
    ),
  ],
  // White itself has a Z above 1.
  ['xyz-d65', { toSrgb: fromXyzD65, limits: [any, any, any] }],
  ['xyz-d50', { toSrgb: fromXyzD50, limits: [any, any, any] }],
]);
