import { expect } from 'chai';
import { splitOffTail } from '../../src/elements/label/split-off-tail.js';

describe('Eliding', () => {
  it('never splits a character to elide the middle', () => {
    const family = '👩‍👩‍👧';
    expect(splitOffTail(family.repeat(3))).to.eql([family.repeat(2), family]);
    expect(splitOffTail('')).to.eql(['', '']);
  });
});
