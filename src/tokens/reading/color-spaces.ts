import { toLinear } from '../contrast.js';

export type Triple = readonly [number, number, number];

function each(triple: Triple, change: (component: number) => number): Triple {
  return [change(triple[0]), change(triple[1]), change(triple[2])];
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

function fromOklch([lightness, chroma, hue]: Triple): Triple {
  const angle = (hue * Math.PI) / 180;
  return fromOklab([lightness, chroma * Math.cos(angle), chroma * Math.sin(angle)]);
}

function fromDisplayP3(rgb: Triple): Triple {
  return fromLinear(
    transform(
      each(rgb, toLinear),
      [1.2249402, -0.2249402, 0],
      [-0.042057, 1.042057, 0],
      [-0.0196376, -0.078636, 1.0982736],
    ),
  );
}

export interface ColorSpace {
  /** Gives red, green and blue from 0 to 1, or beyond if sRGB cannot show the colour. */
  readonly toSrgb: (components: Triple) => Triple;
  /** Each component runs from 0 to this, unless it is `Infinity`. */
  readonly limits: Triple;
}

export const colorSpaces = new Map<string, ColorSpace>([
  ['srgb', { toSrgb: (rgb): Triple => rgb, limits: [1, 1, 1] }],
  ['srgb-linear', { toSrgb: fromLinear, limits: [1, 1, 1] }],
  ['display-p3', { toSrgb: fromDisplayP3, limits: [1, 1, 1] }],
  ['hsl', { toSrgb: fromHsl, limits: [Infinity, 100, 100] }],
  ['oklab', { toSrgb: fromOklab, limits: [1, Infinity, Infinity] }],
  ['oklch', { toSrgb: fromOklch, limits: [1, Infinity, Infinity] }],
]);
