import { expect } from 'chai';
import fc from 'fast-check';
import {
  handleRanges,
  layOut,
  moveHandle,
  primaryPane,
  sum,
} from '../../src/elements/split-view/pane-sizes.js';
import { expectClose } from '../harness/support/numbers.js';

describe('the sizes of panes', () => {
  const length = fc.integer({ min: 0, max: 400 });
  const pane = fc
    .record({
      minimum: length,
      range: fc.option(length, { nil: Infinity, freq: 2 }),
      wanted: fc.option(length, { nil: undefined }),
      fills: fc.boolean(),
      collapsed: fc.constantFrom(false, false, false, true),
    })
    .map((each) => ({ ...each, maximum: each.minimum + each.range }));
  const layouts = [
    fc.array(pane, { minLength: 2, maxLength: 6 }),
    fc.integer({ min: 0, max: 2500 }),
  ];
  const holds = (...args) => fc.assert(fc.property(...args), { seed: 20261223, numRuns: 400 });
  const open = (panes) => panes.filter(({ collapsed }) => !collapsed);
  const fit = (panes, total) => sum(open(panes).map(({ minimum }) => minimum)) <= total;

  it('fill the room within their limits, and stay when they are asked for again', () =>
    holds(...layouts, (panes, total) => {
      const sizes = layOut(panes, total);
      const most = sum(open(panes).map(({ maximum }) => maximum));
      expect(sum(sizes)).to.be.closeTo(Math.min(total, most), 1e-5);
      panes.forEach(({ minimum, maximum, collapsed }, index) => {
        const least = collapsed || !fit(panes, total) ? 0 : minimum;
        expect(sizes[index]).to.be.within(least - 1e-6, collapsed ? 0 : maximum + 1e-6);
      });
      const again = panes.map((each, index) => ({ ...each, wanted: sizes[index] }));
      expectClose(layOut(again, total), sizes, 1e-5);
    }));

  it('range over what each handle can reach', () =>
    holds(...layouts, (panes, total) => {
      const sizes = layOut(panes, total);
      const reached = panes
        .slice(1)
        .flatMap((_, handle) =>
          [-Infinity, Infinity]
            .map((far) => moveHandle(panes, sizes, handle, far)[primaryPane(panes, handle)])
            .sort((one, other) => one - other),
        );
      const ranges = handleRanges(panes, sizes).flatMap(({ least, most }) => [least, most]);
      expectClose(ranges, reached, 1e-5);
    }));

  it('keep their sum and limits as a handle moves, and only its way', () =>
    holds(
      ...layouts,
      fc.nat(),
      fc.integer({ min: -900, max: 900 }),
      (panes, total, pick, distance) => {
        const [sizes, handle] = [layOut(panes, total), pick % (panes.length - 1)];
        const moved = moveHandle(panes, sizes, handle, distance);
        expect(sum(moved)).to.be.closeTo(sum(sizes), 1e-5);
        panes.forEach(({ minimum, maximum }, index) => {
          if (Math.abs(moved[index] - sizes[index]) < 1e-6) return;
          expect(moved[index]).to.be.within(minimum - 1e-6, maximum + 1e-6);
        });
        const travel = sum(moved.slice(0, handle + 1)) - sum(sizes.slice(0, handle + 1));
        const opens = panes[distance > 0 ? handle : handle + 1].collapsed;
        expect(travel * Math.sign(distance)).to.be.within(
          -1e-6,
          opens ? total + 1e-6 : Math.abs(distance) + 1e-6,
        );
      },
    ));
});
