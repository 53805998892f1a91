import type { PropertyType } from '../core/property-types.js';

/** An option that is given as data. A text or a number alone is both its label and its value. */
export type OptionItem =
  | string
  | number
  | {
      readonly text: string;
      readonly value?: string | number;
      readonly subtitleText?: string;
      readonly iconName?: string;
      readonly group?: string;
      readonly disabled?: boolean;
    };

/** What is known of an option, however it was given. */
export interface OptionRow {
  readonly text: string;
  readonly value: string;
  readonly subtitleText?: string;
  readonly iconName?: string | null;
  readonly group?: string;
  readonly disabled?: boolean;
}

export function isOptionItem(item: unknown): item is OptionItem {
  const text = (item as Partial<OptionRow> | null | undefined)?.text;
  return typeof item === 'string' || typeof item === 'number' || typeof text === 'string';
}

export const optionItemsType: PropertyType<readonly OptionItem[]> = {
  allowed: 'texts with commas between, or an array of texts, numbers or { text, value, disabled }',
  parse: (input): readonly OptionItem[] | null | undefined => {
    if (typeof input === 'string')
      return input ? input.split(',').map((text) => text.trim()) : null;
    const isList = Array.isArray(input) && input.findIndex((item) => !isOptionItem(item)) < 0;
    return isList ? (input as OptionItem[]) : undefined;
  },
};

export function valueOfItem(item: OptionItem): string {
  return `${typeof item === 'object' ? (item.value ?? item.text) : item}`;
}

/** Whether the user has typed the whole of an item's text. */
export function isTyped(item: OptionItem, typed: string): boolean {
  return rowOfItem(item).text.toLowerCase() === typed.toLowerCase();
}

export function rowOfItem(item: OptionItem): OptionRow {
  const value = valueOfItem(item);
  if (typeof item !== 'object') return { text: value, value };
  // An item may be of a class, whose getters a spread would miss.
  const { text, subtitleText, iconName, group, disabled } = item;
  return { text, value, subtitleText, iconName, group, disabled };
}
