import { expect } from 'chai';
import { Swipe } from '../../src/elements/listitem/swipe-geometry.js';
import metrics from '../harness/fixtures/metrics.json' with { type: 'json' };

const { ListItem: measured } = metrics;

describe('the swipe rule', () => {
  const room = { leading: 52, trailing: 100, gridUnit: 8 };
  const offsets = { none: 0, leading: 52, trailing: -100 };

  it('first moves at the measured travel', () => {
    const swipe = new Swipe(0, room);
    swipe.moveTo(measured.firstMovesAtPointerTravel - 1);
    expect(swipe.offset).to.equal(0);
    swipe.moveTo(measured.firstMovesAtPointerTravel);
    expect(swipe.offset).to.equal(1);
  });

  it('gives the recorded results, a pixel at a time', () => {
    for (const { pointerPath, offsetAtRelease, settled } of measured.swipes) {
      const swipe = new Swipe(0, room);
      let at = 0;
      for (const stop of pointerPath)
        while (at !== stop) swipe.moveTo((at += Math.sign(stop - at)));
      expect([swipe.offset, offsets[swipe.side]], `${pointerPath}`).to.eql([
        offsetAtRelease,
        settled,
      ]);
    }
  });

  it('does not move towards a side with no actions', () => {
    const swipe = new Swipe(-100, { ...room, leading: 0 });
    swipe.moveTo(200);
    expect([swipe.offset, swipe.side]).to.eql([0, 'none']);
  });
});
