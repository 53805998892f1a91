import { expect } from 'chai';
import { WheelTurns } from '../../src/elements/swipe-view/wheel-turns.js';

describe("A swipe view's wheel", () => {
  it('turns once for a stroke of the touchpad, with its momentum', () => {
    const turns = new WheelTurns();
    const stroke = (start) =>
      Array.from({ length: 80 }, (_, step) => turns.take(60 * 0.95 ** step, start + step * 16));
    expect([0, 2000].map((start) => stroke(start).filter(Boolean).length)).to.eql([1, 1]);
  });
});
