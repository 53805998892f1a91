import { sharedState } from '../util/shared-state.js';

const common = {
  ok: 'OK',
  cancel: 'Cancel',
  yes: 'Yes',
  no: 'No',
  save: 'Save',
  discard: 'Discard',
  close: 'Close',
  moreActions: 'More actions',
  drawer: 'Drawer',
  clear: 'Clear',
  showPassword: 'Show password',
  textTooLong: 'That is too much text to add.',
  tooShort: 'Use at least {count} characters.',
  noMatches: 'No matches',
  busy: 'Busy',
  progress: 'Progress',
  ctrlKey: 'Ctrl',
  altKey: 'Alt',
  shiftKey: 'Shift',
  metaKey: 'Meta',
};

/** Every word. An element that calls `addWords()` declares its own here by module augmentation. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- only an interface can be augmented
export interface Words extends Readonly<typeof common> {}

export const english = common as Words;

export type Word = keyof Words;
/** Any of the library's words, by their keys. */
export type Translation = Partial<Record<Word, string>>;

/** The translations by language, and the functions to call when the words may have changed. */
export const languages = sharedState('languages', {
  translations: new Map<string, Translation>(),
  listeners: new Set<() => void>(),
});

export function announceWords(): void {
  for (const listener of languages.listeners) listener();
}

/** Gives the library's own words in a language, such as `de` or `pt-BR`, for wherever `lang` says so. */
export function registerTranslation(language: string, words: Translation): void {
  const tag = language.toLowerCase();
  languages.translations.set(tag, { ...languages.translations.get(tag), ...words });
  announceWords();
}

/** A word in a language, or in its parent language, or in English. */
export function translate(word: Word, language: string): string {
  const subtags = language.toLowerCase().split(/[-_]/);
  for (; subtags.length > 0; subtags.pop()) {
    const translated = languages.translations.get(subtags.join('-'))?.[word];
    if (translated) return translated;
  }
  return english[word];
}

export type Blanks = Readonly<Record<string, string | number>>;

/** Puts values in the `{blanks}` of one of the library's words. */
export function fillIn(text: string, values: Blanks): string {
  return text.replace(/\{(\w+)\}/g, (blank, name: string) => `${values[name] ?? blank}`);
}

/**
 * Adds the English for words that only one element uses, so that other pages do not carry them.
 * Call it at the top of the module that uses them, and declare them beside the call:
 *
 * ```ts
 * addWords({ refresh: 'Refresh' });
 *
 * declare module '../../i18n/words.js' {
 *   interface Words {
 *     refresh: string;
 *   }
 * }
 * ```
 */
export function addWords(words: Translation): void {
  Object.assign(english, words);
}
