/** Pixels per grid unit on a desktop screen. */
export const defaultGridUnit = 8;

/** Rounds as the toolkit does, without ever giving -0. */
function wholePixels(length: number): number {
  return Math.round(length) + 0;
}

export function guToPixels(value: number, gridUnit: number): number {
  return wholePixels(value * gridUnit);
}

export function dpToPixels(value: number, gridUnit: number): number {
  const scale = gridUnit / defaultGridUnit;
  // Hairlines grow in whole steps so that they stay crisp, and never vanish.
  return wholePixels(value * (value <= 2 ? Math.max(1, Math.floor(scale)) : scale));
}

export interface FontScale {
  readonly gridUnits: number;
  readonly extraPixels?: number;
}

/**
 * Ubuntu publishes its font sizes for 8, 10 and 18 px grid units. Rounded to whole pixels, these
 * lines pass through all three; no plain ratio does that for `medium`.
 */
export const fontScales = {
  'xx-small': { gridUnits: 1.06 },
  'x-small': { gridUnits: 1.24 },
  small: { gridUnits: 1.5 },
  medium: { gridUnits: 1.74, extraPixels: 0.12 },
  large: { gridUnits: 2.5 },
  'x-large': { gridUnits: 4.24 },
} as const satisfies Record<string, FontScale>;

export type TextSize = keyof typeof fontScales;
export const textSizes = Object.keys(fontScales) as TextSize[];

export function fontSizeInPixels(size: TextSize, gridUnit: number): number {
  const { gridUnits, extraPixels = 0 }: FontScale = fontScales[size];
  return wholePixels(gridUnits * gridUnit + extraPixels);
}

export const font = {
  family: ['Ubuntu', 'system-ui', 'sans-serif'],
  weight: 300,
  // A line is the Ubuntu font's ascent plus its descent, each rounded up to a whole pixel.
  ascent: 0.932,
  descent: 0.189,
} as const;

export function lineHeightInPixels(size: TextSize, gridUnit: number): number {
  const fontSize = fontSizeInPixels(size, gridUnit);
  return Math.ceil(fontSize * font.ascent) + Math.ceil(fontSize * font.descent);
}

/** Corner radii in grid units: the circles that cut off as much as Ubuntu's shapes do. */
export const radii = { small: 0.95, medium: 1.65, large: 2.4 } as const;
export type RadiusName = keyof typeof radii;
