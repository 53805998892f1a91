import type { WordsController } from '../i18n/words-controller.js';
import { addWords, fillIn } from '../i18n/words.js';

addWords({ removeNamed: 'Remove {name}', removedNamed: '{name} removed' });

/** Names the button that takes one of a field's values out, or says that it has. */
export function removalWords(
  words: WordsController,
  word: 'removeNamed' | 'removedNamed',
  name: string,
): string {
  return fillIn(words.get(word), { name });
}

declare module '../i18n/words.js' {
  interface Words {
    removeNamed: string;
    removedNamed: string;
  }
}
