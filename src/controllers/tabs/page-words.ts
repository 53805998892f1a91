import { fillIn } from '../../core/fill-in.js';
import { addWords } from '../add-words.js';
import type { WordsController } from '../words-controller.js';

addWords({ pages: 'Pages', pageOfCount: 'Page {number} of {count}' });

/** Says which of several pages is at an index. */
export function pageOfCount(words: WordsController, index: number, count: number): string {
  return fillIn(words.get('pageOfCount'), { number: index + 1, count });
}

declare module '../../core/words.js' {
  interface Words {
    pages: string;
    pageOfCount: string;
  }
}
