// Importing this fails any test that logs a warning which it has not taken.
import { expect } from 'chai';

const warnings = [];
console.warn = (message) => warnings.push(String(message));

/** The warnings since the last call. */
export function takeWarnings() {
  return warnings.splice(0);
}

afterEach(function () {
  try {
    expect(takeWarnings(), 'unexpected warnings').to.eql([]);
  } catch (error) {
    // Throwing from a hook would abandon the rest of the file.
    this.test.error(new Error(`${error.message}: ${error.actual.join('; ')}`));
  }
});
