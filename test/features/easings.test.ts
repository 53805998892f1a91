// The browser works out the CSS easings.
import { expect } from '@open-wc/testing';
import { easingNamed } from '../../src/util/easings.js';

describe('easings', () => {
  it("have Qt's and CSS's values", () => {
    const halfway = {
      OutQuad: 0.75,
      'in-cubic': 0.125,
      InOutSine: 0.5,
      OutBack: 1.0877,
      OutBounce: 0.7656,
      OutElastic: 1.0156,
      linear: 0.5,
      ease: 0.8024,
      'cubic-bezier(0, 0, 1, 1)': 0.5,
    };
    for (const [name, value] of Object.entries(halfway)) {
      expect(easingNamed(name)(0.5), name).to.be.closeTo(value, 0.001);
      expect(easingNamed(name)(0), name).to.be.closeTo(0, 0.001);
      expect(easingNamed(name)(1), name).to.be.closeTo(1, 0.001);
    }
    expect(easingNamed('wobbly')).to.equal(undefined);
  });
});
