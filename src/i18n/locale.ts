import { quote, warn } from '../core/warn.js';
import type { WordsController } from './words-controller.js';

/** The nearest `lang` in the form that `Intl` takes. Nothing means the browser's own language. */
export function localeOf(element: Element, words: WordsController): string | undefined {
  const language = words.followLanguage().trim();
  try {
    return language ? Intl.getCanonicalLocales(language.replaceAll('_', '-'))[0] : undefined;
  } catch {
    warn(element, `lang cannot be ${quote(language)}. Use a language tag, such as "pt-BR".`);
    return undefined;
  }
}
