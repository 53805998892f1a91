import { expect } from 'chai';
import fc from 'fast-check';
import { afterEdit, linesOf } from '../../src/elements/text-area/highlight-lines.js';

describe('The arithmetic of highlights', () => {
  it('gives each character the parts of the highlights over it, and keeps the text', () => {
    const highlight = fc.record({
      start: fc.integer({ min: -2, max: 22 }),
      end: fc.nat(22),
      name: fc.constantFrom('a', 'b'),
    });
    const text = fc.string({ unit: fc.constantFrom('x', ' ', '\n'), maxLength: 20 });
    fc.assert(
      fc.property(text, fc.array(highlight, { maxLength: 5 }), (whole, highlights) => {
        const lines = linesOf(whole, highlights);
        expect(lines.map((line) => line.map(([piece]) => piece).join('')).join('\n')).to.equal(
          whole,
        );
        const drawn = lines
          .flat()
          .flatMap(([piece, parts]) => [...piece].map(() => parts.split(' ').sort().join()));
        const wanted = [...whole].flatMap((character, at) => {
          const over = highlights.filter(({ start, end }) => start <= at && at < end);
          return character === '\n'
            ? []
            : [[...new Set(over.map(({ name }) => `highlight-${name}`))].sort().join()];
        });
        expect(drawn).to.eql(wanted);
      }),
      { seed: 1 },
    );
  });

  it('never cuts an emoji in two', () => {
    expect(linesOf('a😀b', [{ start: 2, end: 3 }])).to.eql([
      [
        ['a', ''],
        ['😀', 'highlight'],
        ['b', ''],
      ],
    ]);
  });

  for (const [title, at, removed, inserted, expected] of [
    ['before it', 0, '', 'xx', [4, 7]],
    ['at its start', 2, '', 'x', [3, 6]],
    ['inside it', 3, 'x', 'xxx', [2, 7]],
    ['at its end', 5, '', 'x', [2, 5]],
    ['over its start', 1, 'xx', '', [1, 3]],
    ['over its end', 4, 'xxx', 'y', [2, 4]],
    ['over all of it', 2, 'xxx', 'y', undefined],
  ]) {
    it(`follows an edit ${title}`, () => {
      const [moved] = afterEdit([{ start: 2, end: 5 }], { at, removed, inserted });
      expect(moved && [moved.start, moved.end]).to.eql(expected);
    });
  }
});
