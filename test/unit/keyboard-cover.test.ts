import { expect } from 'chai';
import { keyboardCover } from '../../src/elements/main-view/keyboard-cover.js';

describe('A main view', () => {
  it('keeps its size when a keyboard misses it, or hides all of it', () => {
    const viewport = { height: 300, scale: 1, offsetTop: 0 };
    for (const top of [0, 350]) {
      expect(keyboardCover({ top, bottom: top + 200 }, viewport, 600)).to.eql({
        top: 0,
        bottom: 0,
      });
    }
  });
});
