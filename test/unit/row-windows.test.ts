import { expect } from 'chai';
import fc from 'fast-check';
import { IndexSet } from '../../src/collection/index-set.js';
import { arrayItems } from '../../src/collection/items.js';
import { anchorAcross, anchorIn, viewStartFor } from '../../src/virtual/anchor.js';
import { dropIndex } from '../../src/collection/reorder.js';
import { LineSizes } from '../../src/virtual/line-sizes.js';
import { sameRange, windowFor } from '../../src/virtual/line-window.js';
import { rescale } from '../../src/virtual/scroll-scale.js';

const holds = (...args) => fc.assert(fc.property(...args), { seed: 20261221, numRuns: 150 });
const rowSize = fc.integer({ min: 10, max: 300 });
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

/** A list with no DOM: it renders and measures as the real one does. */
class Simulation {
  sizes = new LineSizes();
  range = { start: 0, end: 0 };
  view = { start: 0, size: 400 };

  constructor(rows) {
    this.rows = rows;
    this.sizes.count = rows.length;
    this.fill({ index: 0, distance: () => 0 });
  }

  fill(anchor) {
    const { sizes, view } = this;
    const hold = () => (view.start = viewStartFor(anchor, sizes, view.size));
    hold();
    for (let pass = 0; ; pass++) {
      expect(pass, 'passes').to.be.below(12);
      const range = windowFor(sizes, view, this.range);
      if (pass > 0 && sameRange(range, this.range)) return;
      this.range = range;
      for (let index = range.start; index < range.end; index++)
        sizes.set(index, this.rows[index].size);
      sizes.review(range.start, range.end);
      hold();
    }
  }

  scrollBy(distance) {
    const { sizes, view } = this;
    view.start = Math.max(0, Math.min(view.start + distance, sizes.total - view.size));
    this.fill(anchorIn(sizes, view, this.range));
  }

  load(rows) {
    const indexes = upTo(this.range.end).slice(this.range.start);
    const found = arrayItems(rows, undefined, arrayItems(this.rows)).locate(
      indexes.map((index) => this.rows[index]),
      indexes,
    );
    const moves = indexes.map((from, at) => ({ from, to: found[at] }));
    const { anchor, shift } = anchorAcross(moves, this.sizes, this.view);
    this.rows = rows;
    this.sizes.renumber(rows.length, shift);
    this.range = { start: 0, end: 0 };
    this.fill(anchor);
  }

  topOf(row) {
    return this.sizes.offsetOf(this.rows.indexOf(row)) - this.view.start;
  }

  expectCovered() {
    const { sizes, range, view } = this;
    if (range.start > 0) expect(sizes.offsetOf(range.start)).to.be.at.most(view.start);
    if (range.end < sizes.count)
      expect(sizes.offsetOf(range.end)).to.be.at.least(view.start + view.size);
    expect(sizes.offsetOf(range.end) - sizes.offsetOf(range.start)).to.be.at.most(
      4 * view.size + 600,
    );
  }
}

const rowsOf = (sizes) => sizes.map((size) => ({ size }));
const changes = fc.array(
  fc.record({
    kind: fc.constantFrom('scroll', 'insert', 'remove', 'resize'),
    place: fc.double({ min: 0, max: 0.999, noNaN: true }),
    sizes: fc.array(rowSize, { minLength: 1, maxLength: 20 }),
  }),
  { maxLength: 12, size: 'max' },
);

describe("a list's arithmetic", () => {
  it('gives offsets that are the sums of the sizes before, and finds the row at any offset', () =>
    holds(
      fc.integer({ min: 1, max: 200 }),
      fc.array(fc.tuple(fc.nat(), rowSize)),
      (count, measured) => {
        const sizes = Object.assign(new LineSizes(), { count });
        const expected = upTo(count).map((index) => sizes.sizeOf(index));
        for (const [at, size] of measured) {
          sizes.set(at % count, (expected[at % count] = size));
          expect(sizes.total).to.equal(expected.reduce((sum, each) => sum + each));
        }
        let offset = 0;
        expected.forEach((size, index) => {
          expect(sizes.offsetOf(index)).to.equal(offset);
          expect([sizes.indexAt(offset), sizes.indexAt(offset + size - 1)]).to.eql([index, index]);
          offset += size;
        });
      },
    ));

  it('keeps the view covered and still under inserts, removals and resizes', () =>
    holds(fc.array(rowSize, { minLength: 400, maxLength: 500 }), changes, (initial, steps) => {
      const list = new Simulation(rowsOf(initial));
      list.scrollBy(list.sizes.total / 2);
      for (const { kind, place, sizes } of steps) {
        const at = Math.floor(place * list.rows.length);
        const first = list.sizes.indexAt(list.view.start);
        const [watched, top] = [list.rows[first], list.topOf(list.rows[first])];
        let travel = 0;
        if (kind === 'scroll') list.scrollBy((travel = (place - 0.5) * 200));
        if (kind === 'insert') list.load(list.rows.toSpliced(at, 0, ...rowsOf(sizes)));
        if (kind === 'remove') list.load(list.rows.toSpliced(at, sizes.length));
        if (kind === 'resize') {
          const anchor = anchorIn(list.sizes, list.view, list.range);
          list.rows[at].size = sizes[0];
          list.fill(anchor);
        }
        list.expectCovered();
        // A row that loses both its neighbours cannot be told from one that has moved.
        const isSpared =
          kind === 'scroll' || kind === 'resize' || Math.abs(at - first) > sizes.length + 1;
        if (isSpared) expect(list.topOf(watched), kind).to.be.closeTo(top - travel, 1e-6);
      }
    }));

  it('remembers a bounded number of sizes, however far it is scrolled', () => {
    const sizes = Object.assign(new LineSizes(), { count: 10_000_000 });
    for (let start = 0; start < 30_000; start += 20) {
      for (let index = start; index < start + 20; index++) sizes.set(index, index % 2 ? 40 : 60);
      sizes.review(start, start + 20);
    }
    expect([sizes.sizeOf(0), sizes.sizeOf(29_998), sizes.sizeOf(29_999)]).to.eql([50, 60, 40]);
  });

  it('carries positions between ranges in order, exactly at the ends, and back', () =>
    holds(
      fc.integer({ min: 4e6, max: 8e9 }),
      fc.double({ min: 0, max: 1, noNaN: true }),
      (range, share) => {
        const native = rescale(share * range, range, 4e6);
        expect(rescale(native, 4e6, range)).to.be.closeTo(share * range, 0.01);
        expect(rescale(share * range + 1000, range + 0, 4e6)).to.be.above(native);
        expect([rescale(500, range, 4e6), rescale(range - 500, range, 4e6)]).to.eql([
          500,
          4e6 - 500,
        ]);
      },
    ));

  it('keeps a set of indexes as a plain set would', () =>
    holds(fc.array(fc.tuple(fc.boolean(), fc.nat(40), fc.nat(40))), (steps) => {
      let set = new IndexSet();
      const expected = new Set();
      for (const [adds, first, second] of steps) {
        const range = IndexSet.between(first, second);
        set = adds ? set.with(range) : set.without(first);
        if (adds) for (const index of range) expected.add(index);
        else expected.delete(first);
      }
      expect([...set]).to.eql([...expected].sort((a, b) => a - b));
      expect([set.size, set.equals(IndexSet.of(expected))]).to.eql([expected.size, true]);
    }));

  it('finds items in a model that was shuffled and cut', () =>
    holds(fc.shuffledSubarray(upTo(60)), (model) => {
      const found = arrayItems(model, undefined, arrayItems(upTo(60))).locate(upTo(60), upTo(60));
      expect(found).to.eql(upTo(60).map((item) => model.indexOf(item)));
    }));

  it('drops a row where it was picked up, and lets it reach both ends', () =>
    holds(fc.array(rowSize, { minLength: 1 }), fc.nat(), (all, at) => {
      const sizes = Object.assign(new LineSizes(), { count: all.length });
      all.forEach((size, index) => sizes.set(index, size));
      const from = at % all.length;
      const drop = (start) => dropIndex(sizes, from, start, all[from]);
      expect([drop(0), drop(sizes.offsetOf(from)), drop(sizes.total - all[from])]).to.eql([
        0,
        from,
        all.length - 1,
      ]);
    }));
});
