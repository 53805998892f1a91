/** An sRGB colour as `#rrggbb` or `#rrggbbaa`. */
export type HexColor = `#${string}`;

/** Ubuntu's colour set. Themes are made of it; elements use palette values instead. */
export const colors = {
  jet: '#111111',
  inkstone: '#3b3b3b',
  slate: '#5d5d5d',
  graphite: '#666666',
  ash: '#888888',
  silk: '#cdcdcd',
  porcelain: '#f7f7f7',
  white: '#ffffff',
  blue: '#19b6ee',
  green: '#3eb34f',
  red: '#ed3146',
  orange: '#e95420',
} as const satisfies Record<string, HexColor>;

export type ColorName = keyof typeof colors;

/** Red, green and blue from 0 to 255, then alpha from 0 to 1. */
export type Channels = readonly [number, number, number, number];

export function toChannels(color: HexColor): Channels {
  const byte = (start: number): number => parseInt(color.slice(start, start + 2) || 'ff', 16);
  return [byte(1), byte(3), byte(5), byte(7) / 255];
}

export function toHex([red, green, blue, alpha]: Channels): HexColor {
  const bytes = alpha < 1 ? [red, green, blue, alpha * 255] : [red, green, blue];
  return `#${bytes.map((byte) => Math.round(byte).toString(16).padStart(2, '0')).join('')}`;
}
