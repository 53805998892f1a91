import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { colorSpaces } from '../../../src/tokens/reading/color-spaces.js';
import { readColor } from '../../../src/tokens/reading/read-color.js';
import { channels } from '../../harness/support/color.js';
import { mount } from '../../harness/support/dom.js';
import { expectClose } from '../../harness/support/numbers.js';

const cssFunctions = ['hsl', 'hwb', 'lab', 'lch', 'oklab', 'oklch'];

describe("a token's colour", () => {
  it('may be in any of the 14 spaces of the format', () => {
    expect(colorSpaces.size).to.equal(14);
  });

  for (const [colorSpace, { limits }] of colorSpaces) {
    it(`is what the browser makes of it, in ${colorSpace}`, async () => {
      const probe = await mount('<i></i>');
      const [across, hue] = [colorSpace.startsWith('ok') ? 0.15 : 50, [0, 360]];
      const ranges = limits.map((limit, index) => {
        if (colorSpace.startsWith('xyz')) return [0, 1.08];
        if (limit < Infinity) return [0, limit];
        if (colorSpace.endsWith('lab')) return [-across, across];
        return index === 1 ? [0, across] : hue;
      });
      const share = fc.integer({ min: 2, max: 98 });
      for (const shares of fc.sample(fc.tuple(share, share, share), { numRuns: 40, seed: 1 })) {
        const components = ranges.map(([from, to], index) =>
          Number((from + ((to - from) * shares[index]) / 100).toFixed(4)),
        );
        const start = cssFunctions.includes(colorSpace) ? `${colorSpace}(` : `color(${colorSpace} `;
        const css = `${start}${components.join(' ')})`;
        const clipped = ['r', 'g', 'b'].map((channel) => `clamp(0, ${channel}, 1)`).join(' ');
        probe.style.color = `color(from ${css} srgb ${clipped})`;
        const expected = channels(getComputedStyle(probe).color);
        for (const form of [css, { colorSpace, components }]) {
          expectClose(channels(readColor(form, 'color')), expected, 1.5, css);
        }
      }
    });
  }
});
