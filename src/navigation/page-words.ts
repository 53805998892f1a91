import type { WordsController } from '../i18n/words-controller.js';
import { addWords, fillIn } from '../i18n/words.js';

addWords({ pages: 'Pages', pageOfCount: 'Page {number} of {count}' });

/** Says which of several pages is at an index. */
export function pageOfCount(words: WordsController, index: number, count: number): string {
  return fillIn(words.get('pageOfCount'), { number: index + 1, count });
}

declare module '../i18n/words.js' {
  interface Words {
    pages: string;
    pageOfCount: string;
  }
}
