import type { Translation } from '../../i18n/words.js';

export const words: Translation = {
  adjustableItem: 'Item',
  arrowsMove: 'The arrow keys move it.',
  arrowsResize: 'The arrow keys resize it.',
  arrowsMoveAndResize: 'The arrow keys move it, and with Shift resize it.',
  itemGeometry: '{width} by {height}, at {x}, {y}',
};

declare module '../../i18n/words.js' {
  interface Words {
    adjustableItem: string;
    arrowsMove: string;
    arrowsResize: string;
    arrowsMoveAndResize: string;
    itemGeometry: string;
  }
}
