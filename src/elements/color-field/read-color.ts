import { isServer } from '../../dom/is-server.js';
import { clamp } from '../../util/range.js';
import { withoutMarks } from '../../util/typed-text.js';

export type ColorReading = `#${string}` | 'unreadable' | 'translucent';

let canvas: CanvasRenderingContext2D | null | undefined;

function fromHex(digits: string): ColorReading {
  const long = digits.length < 6 ? digits.replace(/./g, '$&$&') : digits;
  return /^.{6}(ff)?$/.test(long) ? `#${long.slice(0, 6)}` : 'translucent';
}

/** A canvas knows every name and function that CSS has, and mixing a colour with itself makes it sRGB. */
function fromCss(text: string): ColorReading {
  canvas ??= document.createElement('canvas').getContext('2d');
  if (!canvas || !CSS.supports('color', text) || text.includes('currentcolor')) return 'unreadable';
  // This stays if the canvas refuses the colour.
  canvas.fillStyle = canvas.createLinearGradient(0, 0, 0, 0);
  canvas.fillStyle = `color-mix(in srgb, ${text}, ${text})`;
  const mixed: unknown = canvas.fillStyle;
  if (typeof mixed !== 'string') return 'unreadable';
  // Firefox gives the older forms.
  if (mixed.startsWith('#')) return fromHex(mixed.slice(1));
  if (mixed.startsWith('rgba')) return 'translucent';
  const [, channels] = /^color\(srgb (.*)\)$/.exec(mixed) ?? [];
  if (!channels) return 'unreadable';
  if (channels.includes('/')) return 'translucent';
  const bytes = channels
    .split(' ')
    .map((share) => Math.round(clamp(Number(share) || 0, 0, 1) * 255));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** Reads any CSS colour, and hex digits with no `#`, as `#rrggbb`. A server reads only hex. */
export function readColor(typed: string): ColorReading {
  const text = withoutMarks(typed).normalize('NFKC').toLowerCase().trim().replace(/\s*;$/, '');
  const [, digits] = /^(?:#|0x)?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(text) ?? [];
  if (digits) return fromHex(digits);
  return isServer || text.startsWith('#') ? 'unreadable' : fromCss(text);
}
