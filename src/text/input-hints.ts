import { text, type PropertyType } from '../core/property-types.js';
import { splitList } from '../util/split-list.js';

type Attributes = Record<string, string>;

/** An on-screen keyboard may go on suggesting words unless `autocomplete` is off too. */
const unrecorded = { autocomplete: 'off', autocorrect: 'off', spellcheck: 'false' };

/** What each of Qt's hints asks of a browser. */
const hints: Record<string, Attributes> = {
  none: {},
  'hidden-text': { ...unrecorded, 'data-hidden': '' },
  'sensitive-data': unrecorded,
  'no-predictive-text': unrecorded,
  'no-auto-uppercase': { autocapitalize: 'none' },
  'prefer-lowercase': { autocapitalize: 'none' },
  'lowercase-only': { autocapitalize: 'none' },
  'prefer-uppercase': { autocapitalize: 'characters' },
  'uppercase-only': { autocapitalize: 'characters' },
  'prefer-numbers': { inputmode: 'decimal' },
  'formatted-numbers-only': { inputmode: 'decimal' },
  'digits-only': { inputmode: 'numeric' },
  date: { inputmode: 'numeric' },
  time: { inputmode: 'numeric' },
  'dialable-characters-only': { inputmode: 'tel' },
  'email-characters-only': { inputmode: 'email' },
  'url-characters-only': { inputmode: 'url' },
};

function hintNamed(word: string): string | undefined {
  const bare = word.toLowerCase().replace(/^(qt\.)?imh|-/g, '');
  return Object.keys(hints).find((name) => name.replaceAll('-', '') === bare);
}

export const inputHintsType: PropertyType<string> = {
  allowed: `any of ${Object.keys(hints).join(', ')}, with spaces between`,
  parse: (input): string | undefined => {
    const list = text.parse(input);
    if (typeof list !== 'string') return undefined;
    const names = splitList(list, ['|']).map(hintNamed);
    return names.includes(undefined) ? undefined : names.join(' ');
  },
};

/** The attributes that pass from a host to its native control as they are. */
export const passedAttributes = [
  'autocapitalize',
  'autocorrect',
  'enterkeyhint',
  'inputmode',
  'spellcheck',
];

/** Whether the hints say that the text is never to be stored. */
export const hintsAtSecret = (list: string): boolean => /hidden-text|sensitive-data/.test(list);

export function hintAttributes(list: string): Attributes {
  return Object.assign({}, ...list.split(' ').map((name) => hints[name])) as Attributes;
}
