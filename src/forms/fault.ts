import type { Validator } from './form-control.js';

/** A verdict in our own words, for a value that no native control can judge. */
export function fault(flag: keyof ValidityStateFlags, validationMessage: string): Validator {
  return { validity: { [flag]: true }, validationMessage };
}

/** Says that a value is missing, in the browser's own words for an input of some type. */
export function missingValue(type: string): Validator {
  return Object.assign(document.createElement('input'), { type, required: true });
}
