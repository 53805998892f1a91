import { expect } from 'chai';
import { kebabCase } from '../../src/tokens/names.js';
import recorded from '../harness/fixtures/flickable.json' with { type: 'json' };
import { extentOf, modelRig } from '../harness/support/model-rig.js';

/*
 * Tolerances. Positions agree within 0.5 px and times within one 16 ms frame. The toolkit notices
 * an overshoot a frame late, so there they may differ by a frame's travel and by three frames.
 */
const frame = 16;
const precision = 0.5;

function rigFor({
  width,
  height,
  contentWidth,
  contentHeight,
  contentX = 0,
  contentY = 0,
  ...rest
}) {
  const keywordOf = (value) => (typeof value === 'string' ? kebabCase(value).slice(1) : value);
  const rig = modelRig(
    Object.fromEntries(Object.entries(rest).map(([name, value]) => [name, keywordOf(value)])),
  );
  rig.resize('x', extentOf(width, contentWidth));
  rig.resize('y', extentOf(height, contentHeight));
  rig.model.jumpTo('x', contentX);
  rig.model.jumpTo('y', contentY);
  return rig;
}

function play({ model, wait, settle }, [step, ...args]) {
  const after = (time, action) => {
    wait(time);
    action(model.now);
  };
  const [x, y, delay] = args;
  const steps = {
    flick: () => model.flick({ x, y }),
    cancelFlick: () => model.cancelFlick(),
    returnToBounds: () => model.returnToBounds(),
    set: () => model.jumpTo('y', args[1]),
    press: () => model.press({ x, y }, model.now),
    move: () => after(delay, (time) => model.move({ x, y }, time)),
    release: () => after(args[0], (time) => model.release(time)),
    wait: () => wait(args[0]),
    settle,
  };
  return steps[step]();
}

function expectTrace(trace, expected, extent, impactSpeed) {
  const overshoots = expected.overshoot > 0;
  const slack = precision + (overshoots ? (impactSpeed * frame) / 1000 : 0);
  const lastChange =
    trace.findLast(([, ...at], index) => String(at) !== String(trace[index - 1]?.slice(1)))?.[0] ??
    0;
  if (expected.ms > 0)
    expect(lastChange, 'ms').to.be.closeTo(expected.ms, overshoots ? 3 * frame : frame);

  for (const [time, y] of expected.samples ?? []) {
    const [, actual] = trace.find(([each]) => each === time) ?? trace.at(-1);
    expect(actual, `at ${time} ms`).to.be.closeTo(y, slack);
  }
  if ('overshoot' in expected) {
    const peak = Math.max(0, ...trace.flatMap(([, y]) => [extent.min - y, y - extent.max]));
    expect(peak, 'overshoot').to.be.closeTo(expected.overshoot, slack);
  }
}

// The wheel is the browser's, and the other kinds are about geometry: the element's tests have them.
const ofMotion = recorded.cases.filter(
  ({ kind, steps, quirk, quirkFields }) =>
    !['defaults', 'area', 'resize'].includes(kind) &&
    steps[0][0] !== 'wheel' &&
    (!quirk || quirkFields),
);

describe("the motion model, against Qt's recorded motion", () => {
  for (const { id, props, steps, read, out, events, noisy = [], quirkFields = [] } of ofMotion) {
    it(`matches ${id}`, () => {
      const rig = rigFor(props);
      const { model, signals } = rig;
      steps.forEach((step, index) => {
        const expected = out[index];
        const speed = Math.abs(model.axes.y.velocityAt(model.now));
        const trace = play(rig, step);
        if (step[0] === 'settle' && !noisy.includes('samples'))
          expectTrace(trace, expected, model.axes.y.extent, speed);

        for (const field of read) {
          const message = `${field} after ${step.join()}`;
          const axis = { contentX: model.axes.x, contentY: model.axes.y }[field];
          if (axis) expect(axis.position, message).to.be.closeTo(expected[field], precision);
          else expect(model.is(field), message).to.equal(expected[field]);
        }
        if (events && !quirkFields.includes('events')) {
          const names = expected.events.filter((name) => !name.includes('='));
          expect(signals.splice(0)).to.eql(names.map((name) => `u-${kebabCase(name)}`));
        }
      });
    });
  }
});
