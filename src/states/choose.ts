// Which changes a state has, and which transition leads to it.
import { kebabCase } from '../tokens/names.js';
import type { PropertyChanges, State, Transition } from './definitions.js';

/** The changes of a state, after those of the states that it extends. */
export function changesOf(
  states: readonly State[],
  name: string,
  complain: (problem: string) => void,
): PropertyChanges[] {
  const line: State[] = [];
  for (let next: string | undefined = name; next; next = line[0]?.extend) {
    const state = states.find((each) => each.name === next);
    if (!state || line.includes(state)) {
      const problem = state ? 'that makes a loop' : 'there is no such state';
      if (line[0]) complain(`state "${line[0].name}" cannot extend "${next}": ${problem}.`);
      break;
    }
    line.unshift(state);
  }
  return line.flatMap(({ changes = [] }) => changes);
}

const namesIn = (list: string): string[] => list.split(',').map((name) => name.trim());

function fit(pattern = '*', name: string): number {
  const names = namesIn(pattern);
  if (names.includes(name)) return 2;
  return names.includes('*') ? 1 : -Infinity;
}

/** Of the transitions that cover a property, the first that names the two states most exactly. */
export function transitionFor(
  transitions: readonly Transition[],
  from: string,
  to: string,
  property: string,
): Transition | undefined {
  let best: Transition | undefined;
  let bestScore = 0;
  for (const transition of transitions) {
    const { properties, reversible } = transition;
    if (properties && !namesIn(kebabCase(properties)).includes(kebabCase(property))) continue;
    const scoreOf = (start: string, end: string): number =>
      fit(transition.from, start) + fit(transition.to, end);
    const score = Math.max(scoreOf(from, to), reversible ? scoreOf(to, from) : 0);
    if (score > bestScore) [best, bestScore] = [transition, score];
  }
  return best;
}
