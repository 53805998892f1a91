import type { RadioGroup } from '../radio-group/radio-group.js';
import type { Radio } from './radio.js';

/** The group around a radio button, once that is defined. */
export function groupOf(radio: Element): RadioGroup | null {
  return radio.closest<RadioGroup>('u-radio-group:defined');
}

function radiosUnder(root: Node): Radio[] {
  return [...(root as ParentNode).querySelectorAll<Radio>('u-radio:defined')];
}

export function radiosOf(group: RadioGroup): Radio[] {
  return radiosUnder(group).filter((radio) => groupOf(radio) === group);
}

/** The radio buttons of which one at most is on: those of a group, or else of a name and a form. */
export function setOf(radio: Radio): Radio[] {
  const { name, form } = radio;
  const group = groupOf(radio);
  if (group) return radiosOf(group);
  const namesakes = (name ? radiosUnder(radio.getRootNode()) : []).filter(
    (other) => other.name === name && other.form === form && !groupOf(other),
  );
  return namesakes.includes(radio) ? namesakes : [radio];
}
