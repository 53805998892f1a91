import { expect } from 'chai';

export function expectClose(actual, expected, tolerance, what = 'numbers') {
  const message = `${what}: [${actual}] should be within ${tolerance} of [${expected}]`;
  expect(actual, message).to.have.length(expected.length);
  actual.forEach((value, index) =>
    expect(value, message).to.be.closeTo(expected[index], tolerance),
  );
}

/** Compares each field that was recorded from Qt with what `actual` gives for its name. */
export function expectRecorded(actual, expected, ignored = []) {
  for (const [field, value] of Object.entries(expected)) {
    if (!ignored.includes(field))
      expect(Number(actual(field)), field).to.be.closeTo(Number(value), 1e-5);
  }
}
