import { expect } from 'chai';
import fc from 'fast-check';
import { boundsBehaviors, flickableDirections } from '../../src/scroll/settings.js';
import { extentOf, modelRig } from '../harness/support/model-rig.js';

const whole = (min, max) => fc.integer({ min, max });
const point = (limit) => fc.record({ x: whole(-limit, limit), y: whole(-limit, limit) });
const axisName = fc.constantFrom('x', 'y');
const extent = fc
  .tuple(whole(0, 600), whole(0, 20_000), whole(0, 80), whole(0, 80))
  .map((sizes) => extentOf(...sizes));
const settings = fc.record({
  boundsBehavior: fc.constantFrom(...boundsBehaviors),
  flickableDirection: fc.constantFrom(...flickableDirections),
  flickDeceleration: whole(100, 8000),
  maximumFlickVelocity: whole(1, 8000),
  rebound: fc.constantFrom(
    undefined,
    { duration: 0 },
    { easing: 'out-elastic' },
    { easing: () => NaN },
  ),
});
const input = fc.oneof(
  fc.tuple(fc.constant('flick'), point(9000)),
  fc.tuple(fc.constantFrom('press', 'move', 'move'), point(400)),
  fc.tuple(fc.constantFrom('release', 'abandonPress', 'cancelFlick', 'returnToBounds', 'stop')),
  fc.tuple(fc.constant('resize'), axisName, extent),
  fc.tuple(fc.constant('place'), axisName, whole(0, 100)),
);
const scenario = fc.record({
  settings,
  extents: fc.tuple(extent, extent),
  inputs: fc.array(fc.tuple(whole(0, 120), input), { maxLength: 30, size: 'max' }),
});

function run({ settings: chosen, extents, inputs }, frameTime, afterEach = () => undefined) {
  const rig = modelRig(chosen, { frameTime });
  const { model } = rig;
  ['x', 'y'].forEach((name, index) => rig.resize(name, extents[index]));
  for (const [delay, [method, ...args]] of inputs) {
    rig.wait(delay);
    if (method === 'resize') {
      rig.resize(...args);
    } else if (method === 'place') {
      const { min, max } = model.axes[args[0]].extent;
      model.jumpTo(args[0], min + ((max - min) * args[1]) / 100);
    } else model[method](...args, model.now);
    afterEach(model);
  }
  model.release(model.now);
  rig.settle();
  return rig;
}

const holds = (predicate) => fc.assert(fc.property(scenario, predicate), { seed: 3, numRuns: 400 });

describe('the motion model, for any inputs', () => {
  it('never gives NaN, and comes to rest in bounds', () =>
    holds((example) => {
      const { model } = run(example, 16, ({ axes, now }) => {
        for (const axis of Object.values(axes))
          expect(Number.isFinite(axis.position + axis.velocityAt(now))).to.equal(true);
      });
      for (const {
        position,
        extent: { min, max },
        moving,
      } of Object.values(model.axes)) {
        expect(position).to.be.within(min, max);
        expect(moving).to.equal(false);
      }
    }));

  it('pairs each started signal with an ended one', () =>
    holds((example) => {
      const { signals } = run(example, 16);
      for (const activity of ['movement', 'drag', 'flick']) {
        const phases = signals
          .filter((name) => name.includes(activity))
          .map((name) => name.split('-')[2]);
        expect(phases.join('')).to.match(/^(startedended)*$/);
      }
    }));

  it('ends at the same point at any frame rate', () =>
    holds((example) => {
      const ends = [4, 16, 50].map((frameTime) =>
        Object.values(run(example, frameTime).model.axes).map(({ position }) => position),
      );
      expect(ends[1]).to.eql(ends[0]);
      expect(ends[2]).to.eql(ends[0]);
    }));
});

function rigAt(position, contentHeight, ...options) {
  const rig = modelRig(...options);
  rig.resize('y', extentOf(300, contentHeight));
  rig.model.jumpTo('y', position);
  return rig;
}

/** Throws the content at 800 px/s, and gives the speed that it leaves with. */
function toss({ model, wait }, sign = 1) {
  model.press({ x: 0, y: 0 }, model.now);
  for (let step = 1; step <= 5; step++) {
    wait(10);
    model.move({ x: 0, y: -8 * step * sign }, model.now);
  }
  model.release(model.now);
  const speed = Math.round(model.axes.y.velocityAt(model.now));
  wait(50);
  return speed;
}

describe('the motion model', () => {
  it('boosts quick flicks in long content, until one turns back', () => {
    const rig = rigAt(5000, 50_000);
    expect([1, 1, 1, 1, 1, 1, -1].map((sign) => toss(rig, sign))).to.eql([
      800, 1200, 1600, 2000, 2400, 2400, -800,
    ]);
  });

  it('gives no boost in short content, or after a rest', () => {
    const short = rigAt(0, 3000);
    expect([toss(short), toss(short)]).to.eql([800, 800]);
    const rested = rigAt(0, 50_000);
    toss(rested);
    rested.settle();
    expect(toss(rested)).to.equal(800);
  });

  it('flicks on into content that is added on the way', () => {
    const rig = rigAt(600, 1000);
    rig.model.flick({ x: 0, y: -1500 });
    rig.wait(32);
    rig.resize('y', extentOf(300, 5000));
    rig.settle();
    expect(rig.model.axes.y.position).to.be.closeTo(1350, 1);
  });

  it('never leaves its bounds under reduced motion', () => {
    const rig = rigAt(100, 2000, {}, { reducesMotion: true });
    rig.model.flick({ x: 0, y: 2000 });
    expect(Math.min(...rig.settle().map(([, y]) => y))).to.equal(0);
    toss(rig, -1);
    expect(rig.model.axes.y.position).to.equal(0);
  });

  it('rebounds with a custom duration and easing', () => {
    const rig = rigAt(-100, 2000, { rebound: { duration: 1000, easing: 'InQuad' } });
    rig.model.returnToBounds();
    rig.wait(500);
    expect(rig.model.axes.y.position).to.equal(-75);
    rig.wait(500);
    expect(rig.model.axes.y.position).to.equal(0);
  });
});
