import type { Validator } from './form-control.js';

/** A verdict in our own words, for a value that no native control can judge. */
export function fault(flag: keyof ValidityStateFlags, validationMessage: string): Validator {
  return { validity: { [flag]: true }, validationMessage };
}
