import type { Translation } from '../../core/words.js';

export const words: Translation = { back: 'Back' };

declare module '../../core/words.js' {
  interface Words {
    back: string;
  }
}
