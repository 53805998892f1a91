import '../../../dist/index.js';
import { casesFor, type Subject } from './every-element.js';
import { namedCases } from './named-cases.js';
import type { Scenario, Steps } from './scenario.js';

const cases: Record<string, Scenario> = { ...namedCases };
let steps: Steps = {};

export default {
  learn(subjects: Subject[]): void {
    for (const subject of subjects) Object.assign(cases, casesFor(subject));
  },

  names: (): string[] => Object.keys(cases).sort(),

  sizeOf: (name: string): number | undefined => cases[name]?.size,

  /** Clears the page, sets up a case, and gives the names of its steps. */
  setUp(name: string, count: number): string[] {
    const form = document.createElement('form');
    document.body.replaceChildren(form);
    steps = (cases[name] as Scenario)(form, count);
    return Object.keys(steps);
  },

  async run(step: string): Promise<void> {
    await steps[step]?.();
  },
};
