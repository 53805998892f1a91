import type { SuruElement } from '../../core/suru-element.js';
import { WordsController } from '../../i18n/words-controller.js';
import { addWords } from '../../i18n/words.js';

addWords({ rowActions: 'Actions' });

declare module '../../i18n/words.js' {
  interface Words {
    rowActions: string;
  }
}

const controllers = new WeakMap<SuruElement, WordsController>();

/** The name of a row's panels and menu. Only a row that has shown one follows the language. */
export function actionsLabel(row: SuruElement): string {
  const words = controllers.get(row) ?? new WordsController(row);
  controllers.set(row, words);
  return words.get('rowActions');
}
