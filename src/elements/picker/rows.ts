import type { PropertyType } from '../../core/property-types.js';

export type PickerItem =
  | string
  | number
  | { readonly text: string; readonly value?: string | number; readonly disabled?: boolean };

export interface PickerRow {
  readonly text: string;
  readonly value: string;
  readonly disabled: boolean;
}

function isItem(item: unknown): item is PickerItem {
  const text = (item as Partial<PickerRow> | null | undefined)?.text;
  return typeof item === 'string' || typeof item === 'number' || typeof text === 'string';
}

export const modelType: PropertyType<readonly PickerItem[]> = {
  allowed: 'texts with commas between, or an array of texts, numbers or { text, value, disabled }',
  parse: (input): readonly PickerItem[] | null | undefined => {
    if (typeof input === 'string')
      return input ? input.split(',').map((text) => text.trim()) : null;
    return Array.isArray(input) && Array.from(input).every(isItem)
      ? (input as PickerItem[])
      : undefined;
  },
};

export function rowOf(item: PickerItem): PickerRow {
  if (typeof item !== 'object') return { text: `${item}`, value: `${item}`, disabled: false };
  return { text: item.text, value: `${item.value ?? item.text}`, disabled: !!item.disabled };
}

/**
 * The index of the enabled row that is nearest to a place, which may lie between rows, or -1.
 * With `from`, only the rows that lie from there towards the place, or past it, count.
 */
export function nearestEnabled(rows: readonly PickerRow[], place: number, from = place): number {
  const direction = Math.sign(place - from);
  let nearest = -1;
  rows.forEach(({ disabled }, index) => {
    if (disabled || (direction && Math.sign(index - from) !== direction)) return;
    if (nearest < 0 || Math.abs(index - place) < Math.abs(nearest - place)) nearest = index;
  });
  return nearest;
}
