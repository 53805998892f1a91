import type { Translation } from '../../i18n/words.js';

export const words: Translation = { back: 'Back' };

declare module '../../i18n/words.js' {
  interface Words {
    back: string;
  }
}
