import { toChannels, toHex, type HexColor } from '../colors.js';
import { colorSpaces, type Triple } from './color-spaces.js';
import { badValue, isRecord } from './faults.js';

const namedColors = new Map<string, HexColor>([
  ['black', '#000000'],
  ['white', '#ffffff'],
  ['transparent', '#00000000'],
]);

/** For each CSS function: its colour space, what 100% means, and what a plain number is divided by. */
const cssFunctions = new Map<string, [space: string, full: Triple, divisor: number]>([
  ['rgb', ['srgb', [1, 1, 1], 255]],
  ['hsl', ['hsl', [NaN, 100, 100], 1]],
  ['hwb', ['hwb', [NaN, 100, 100], 1]],
  ['lab', ['lab', [100, 125, 125], 1]],
  ['lch', ['lch', [100, 150, NaN], 1]],
  ['oklab', ['oklab', [1, 0.4, 0.4], 1]],
  ['oklch', ['oklch', [1, 0.4, NaN], 1]],
]);

/** Tools that keep single precision write 1.0000001 for 1. */
const tolerance = 1e-4;

function isWithin(value: unknown, limit: number): value is number {
  if (typeof value !== 'number' || !Number.isFinite(value)) return false;
  return limit === Infinity || (value >= -tolerance && value <= limit + tolerance);
}

function asNumber(component: unknown): unknown {
  if (component === 'none') return 0;
  return typeof component === 'string' && component.trim() ? Number(component) : component;
}

function fromComponents(
  space: string,
  components: unknown,
  opacity: unknown,
): HexColor | undefined {
  const alpha = asNumber(opacity);
  const { toSrgb, limits } = colorSpaces.get(space) ?? {};
  if (!toSrgb || !Array.isArray(components) || !isWithin(alpha, 1)) return undefined;
  const numbers = components.map(asNumber);
  if (numbers.length !== 3 || !limits?.every((limit, index) => isWithin(numbers[index], limit))) {
    return undefined;
  }
  const byte = (share: number): number => Math.round(Math.min(Math.max(share, 0), 1) * 255);
  const [red, green, blue] = toSrgb(numbers as unknown as Triple);
  return toHex([byte(red), byte(green), byte(blue), byte(alpha) / 255]);
}

function fromHex(text: string): HexColor | undefined {
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) return undefined;
  const long = text.length < 6 ? text.replace(/\w/g, '$&$&') : text;
  return toHex(toChannels(long as HexColor));
}

function withAlpha(color: HexColor | undefined, alpha: unknown): HexColor | undefined {
  const shares = color && toChannels(color).map((channel) => channel / 255);
  return fromComponents('srgb', shares?.slice(0, 3), alpha);
}

function cssNumber(text: string, full: number, divisor = 1): number {
  if (text === 'none') return 0;
  if (text.endsWith('%')) return (Number(text.slice(0, -1)) * full) / 100;
  return Number(text.replace(/deg$/, '')) / divisor;
}

function fromFunction(text: string): HexColor | undefined {
  const [, name = '', inside = ''] = /^(\w+?)a?\((.*)\)$/.exec(text) ?? [];
  const parts = inside.trim().split(/[\s,/]+/);
  const [space, full, divisor] =
    name === 'color'
      ? [parts.shift()?.replace(/^xyz$/, 'xyz-d65'), [1, 1, 1]]
      : (cssFunctions.get(name) ?? []);
  if (!space || parts.length > 4) return undefined;
  // Tokens Studio fades another token with rgba({alias}, 0.5).
  if (name === 'rgb' && parts.length === 2) {
    return withAlpha(fromHex(parts[0] ?? ''), cssNumber(parts[1] ?? '', 1));
  }
  const components = full?.map((whole, index) => cssNumber(parts[index] || 'NaN', whole, divisor));
  return fromComponents(space, components, cssNumber(parts[3] ?? '1', 1));
}

export function parseColor(input: unknown): HexColor | undefined {
  if (typeof input === 'string') {
    const text = input.trim().toLowerCase();
    return namedColors.get(text) ?? fromHex(text) ?? fromFunction(text);
  }
  if (!isRecord(input)) return undefined;
  const { colorSpace = 'srgb', components, hex, alpha, r, g, b, a = 1 } = input;
  // Figma's own form.
  if (r !== undefined) return fromComponents('srgb', [r, g, b], a);
  if (typeof colorSpace === 'string' && colorSpaces.has(colorSpace) && components) {
    return fromComponents(colorSpace, components, alpha ?? 1);
  }
  const fallback = typeof hex === 'string' ? parseColor(hex) : undefined;
  return alpha === undefined ? fallback : withAlpha(fallback, alpha);
}

/** Reads a colour in CSS or DTCG form. One that sRGB cannot show is clipped. */
export function readColor(input: unknown, subject: string): HexColor {
  const spaces = [...colorSpaces.keys()].join(', ');
  const allowed = isRecord(input)
    ? `a colorSpace (${spaces}) with three components in its range, or a hex, and an alpha from 0 to 1`
    : 'a colour in hex, rgb(), hsl(), hwb(), lab(), lch(), oklab(), oklch() or color()';
  return parseColor(input) ?? badValue(subject, input, allowed);
}
