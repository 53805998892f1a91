import type { RadioGroup } from '../radio-group/radio-group.js';
import type { Radio } from './radio.js';

/** The group around a radio button, once that is defined. */
export function groupOf(radio: Element): RadioGroup | null {
  return radio.closest<RadioGroup>('u-radio-group:defined');
}

export function radiosUnder(root: Node): Radio[] {
  return [...(root as ParentNode).querySelectorAll<Radio>('u-radio:defined')];
}

export function radiosOf(group: RadioGroup): Radio[] {
  return radiosUnder(group).filter((radio) => groupOf(radio) === group);
}
