import { addWords } from '../add-words.js';
import type { WordsController } from '../words-controller.js';

addWords({ pages: 'Pages', pageOfCount: 'Page {number} of {count}' });

/** Says which of several pages is at an index. */
export function pageOfCount(words: WordsController, index: number, count: number): string {
  return words
    .get('pageOfCount')
    .replace('{number}', `${index + 1}`)
    .replace('{count}', `${count}`);
}

declare module '../../core/words.js' {
  interface Words {
    pages: string;
    pageOfCount: string;
  }
}
