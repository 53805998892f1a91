import {
  dragged,
  progressOf,
  snapped,
  visualSpan,
} from '../../src/elements/scrollbar/thumb-geometry.js';
import recorded from '../harness/fixtures/scrollbar.json' with { type: 'json' };
import { expectRecorded } from '../harness/support/numbers.js';

describe("A scrollbar's thumb, against Qt", () => {
  // These were recorded on a bare 200 px track, where a press beside the thumb centres it.
  for (const { id, props, steps, out } of recorded.cases.filter(
    ({ kind, props: { interactive } }) => kind === 'drag' && interactive !== false,
  )) {
    it(`has the arithmetic of ${id}`, () => {
      const { size, minimumSize = 0, stepSize = 0, snapMode = 'NoSnap' } = props;
      const length = 200 * visualSpan({ position: 0, size }, minimumSize).size;
      const [[, pressedAt]] = steps;
      const grab = pressedAt <= length ? pressedAt : length / 2;
      let position = 0;
      steps.forEach(([step, at], index) => {
        if (step !== 'release')
          position = dragged(progressOf({ position: 0, size }), at - grab, 200 - length, size);
        if (snapMode === 'SnapAlways' || (snapMode === 'SnapOnRelease' && step === 'release'))
          position = snapped({ position, size }, stepSize);
        const actual = {
          position,
          visualPosition: visualSpan({ position, size }, minimumSize).position,
        };
        expectRecorded((field) => actual[field], out[index], ['pressed', 'active']);
      });
    });
  }
});
