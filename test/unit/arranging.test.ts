import { expect } from 'chai';
import fc from 'fast-check';
import { IndexSet } from '../../src/collection/index-set.js';
import { sortType } from '../../src/collection/sort-order.js';
import { sorted } from '../../src/collection/sorting.js';
import { foldedText } from '../../src/util/folded-text.js';
import { tryAtOnce } from '../../src/util/steps.js';

function sort(items, order, valueOf = (item) => item) {
  const steps = sorted(
    Uint32Array.from(items.keys()),
    sortType.parse(order),
    'en',
    (index, field) => valueOf(items[index], field),
  );
  return Array.from(tryAtOnce(steps, Infinity), (index) => items[index]);
}

describe('Sorting', () => {
  it('is natural, with numbers first and empty values last in both directions', () => {
    const values = [null, 'item 10', 2.5, ' ', 'Item 9', NaN, -1, 10n];
    expect(sort(values, 'x')).to.eql([-1, 2.5, 10n, 'Item 9', 'item 10', null, ' ', NaN]);
    expect(sort(values, 'x DESC')).to.eql(['item 10', 'Item 9', 10n, 2.5, -1, null, ' ', NaN]);
  });

  it("agrees with the platform's stable sort, by two fields", () => {
    const pairs = fc.array(fc.record({ a: fc.nat(3), b: fc.nat(3), mark: fc.nat() }), {
      maxLength: 70,
    });
    const agrees = (items) => {
      const expected = items.toSorted((first, second) => second.a - first.a || first.b - second.b);
      expect(sort(items, 'a descending, b', (item, field) => item[field])).to.eql(expected);
    };
    fc.assert(fc.property(pairs, agrees), { seed: 1 });
  });
});

describe('Folding text for a filter', () => {
  const cases = {
    'Crème BRÛLÉE': 'creme brulee',
    Straße: 'strasse',
    Łódź: 'lodz',
    İzmir: 'izmir',
    ＡＢ: 'ab',
    कि: 'कि',
  };
  for (const [text, folded] of Object.entries(cases))
    it(`gives ${folded} for ${text}`, () => expect(foldedText(text)).to.equal(folded));
});

describe('A set of indexes', () => {
  it('leaves out those of another', () => {
    const indexes = fc.uniqueArray(fc.nat(30));
    const agrees = (first, second) => {
      const rest = IndexSet.of(first).except(IndexSet.of(second));
      const expected = first
        .filter((index) => !second.includes(index))
        .sort((one, other) => one - other);
      expect([...rest]).to.eql(expected);
      expect([...Array(32).keys()].filter((index) => rest.has(index))).to.eql(expected);
    };
    fc.assert(fc.property(indexes, indexes, agrees), { seed: 1 });
  });
});
