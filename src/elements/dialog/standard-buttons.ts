import { text, type PropertyType } from '../../core/property-types.js';

export const buttonVariants = {
  ok: 'positive',
  yes: 'positive',
  save: 'positive',
  discard: 'negative',
  no: 'neutral',
  cancel: 'neutral',
  close: 'neutral',
} as const;

export type StandardButton = keyof typeof buttonVariants;

export function buttonNames(list: string): StandardButton[] {
  return [...new Set(list.toLowerCase().match(/[^\s,|]+/g))] as StandardButton[];
}

export const standardButtonsType: PropertyType<string> = {
  allowed: `any of ${Object.keys(buttonVariants).join(', ')}, with spaces between`,
  parse: (input): string | undefined => {
    const list = text.parse(input);
    if (typeof list !== 'string') return undefined;
    const names = buttonNames(list);
    return names.every((name) => Object.hasOwn(buttonVariants, name)) ? names.join(' ') : undefined;
  },
};
