// The tokens of a theme that are not colours.
import { defaultGridUnit } from '../sizes.js';
import { badValue, isRecord, nameKey } from './faults.js';

const pixelsPerRem = 16;

/** The names that DTCG has for the weights from 100 up. */
const weightNames = [
  'thin hairline',
  'extralight ultralight',
  'light',
  'normal regular book',
  'medium',
  'semibold demibold',
  'bold',
  'extrabold ultrabold',
  'black heavy',
  'extrablack ultrablack',
];

export function readFontFamily(input: unknown, subject: string): string[] {
  const list: unknown = typeof input === 'string' ? input.split(',') : input;
  const families = (Array.isArray(list) ? list : []).map((family: unknown) =>
    typeof family === 'string' ? family.trim().replace(/^(["'])(.*)\1$/, '$2') : '',
  );
  const isName = (family: string): boolean => /^[^"\\\p{Cc}]+$/u.test(family);
  if (families.length > 0 && families.every(isName)) return families;
  return badValue(subject, input, 'the name of a font, or a list of names');
}

export function readFontWeight(input: unknown, subject: string): number {
  const text = typeof input === 'string' || typeof input === 'number' ? `${input}` : '';
  const named = weightNames.findIndex((names) => names.split(' ').includes(nameKey(text)));
  const weight = named < 0 ? Number(text) : Math.min((named + 1) * 100, 950);
  if (weight >= 1 && weight <= 1000) return weight;
  return badValue(subject, input, 'a weight from 1 to 1000, or its name');
}

/** Gives in grid units a length that is written for the default grid unit. */
export function readLength(input: unknown, subject: string): number {
  const parts = isRecord(input) ? [input.value, input.unit] : [input];
  const text = parts.every((part) => /string|number/.test(typeof part)) ? parts.join('') : '';
  const [, amount, unit] = /^(\d*\.?\d+) ?(px|rem)?$/.exec(text.trim()) ?? [];
  if (!amount) return badValue(subject, input, 'a length from 0 up, in px or rem');
  return (Number(amount) * (unit === 'rem' ? pixelsPerRem : 1)) / defaultGridUnit;
}

export function readGridUnits(input: unknown, subject: string): number {
  if (typeof input === 'number' && Number.isFinite(input) && input >= 0) return input;
  return badValue(subject, input, 'a number of grid units from 0 up');
}
