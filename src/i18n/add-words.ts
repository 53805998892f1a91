import { english, type Translation } from './words.js';

/**
 * Adds the English for words that only one element uses, so that other pages do not carry them.
 * Call it at the top of the module that uses them, and declare them beside the call:
 *
 * ```ts
 * addWords({ refresh: 'Refresh' });
 *
 * declare module '../../core/words.js' {
 *   interface Words {
 *     refresh: string;
 *   }
 * }
 * ```
 */
export function addWords(words: Translation): void {
  Object.assign(english, words);
}
