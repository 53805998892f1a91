import { warn } from '../core/warn.js';
import { kebabCase } from '../tokens/names.js';
import { propertyChannel, styleChannel, type Channel } from './channel.js';
import type { PropertyChanges, State } from './definitions.js';

/** The changes of a state, after those of the states that it extends. */
export function changesOf(
  states: readonly State[],
  name: string,
  onProblem: (problem: string) => void,
): PropertyChanges[] {
  const chain: State[] = [];
  for (let next: string | undefined = name; next; next = chain[0]?.extend) {
    const state = states.find((each) => each.name === next);
    if (!state || chain.includes(state)) {
      const problem = state ? 'that makes a loop' : 'there is no such state';
      if (chain[0]) onProblem(`state "${chain[0].name}" cannot extend "${next}": ${problem}.`);
      break;
    }
    chain.unshift(state);
  }
  return chain.flatMap(({ changes = [] }) => changes);
}

/** Looks nearest first, so that copies of one component each find their own. */
function findById(host: Element, id: string): Element | undefined {
  if (host.id === id) return host;
  for (const root of [host.shadowRoot, host, host.getRootNode() as ParentNode]) {
    const found = id && root?.querySelector(`#${CSS.escape(id)}`);
    if (found) return found;
  }
  return undefined;
}

/** The value that each channel should have, and the ids that name nothing. */
export function resolveChanges(
  host: Element,
  changes: readonly PropertyChanges[],
): { values: Map<Channel, unknown>; missing: string[] } {
  const values = new Map<Channel, unknown>();
  const missing: string[] = [];
  for (const { target = host, style, ...properties } of changes) {
    const element = typeof target === 'string' ? findById(host, target) : target;
    if (!element) {
      missing.push(target as string);
      continue;
    }
    const awaitsUpgrade = !element.matches(':defined');
    for (const [name, value] of Object.entries(properties)) {
      if (element === host && /^(states?|transitions)$/.test(name)) {
        warn(host, `a state cannot change its own element's ${name}. Use extend.`);
      } else if (name in element || awaitsUpgrade) {
        values.set(propertyChannel(element, name), value);
      } else {
        const where = `<${element.localName}>`;
        warn(host, `a state cannot change "${name}" of ${where}. Use a property of it, or style.`);
      }
    }
    for (const [name, value] of Object.entries(style ?? {})) {
      const cssName = name.startsWith('--') ? name : kebabCase(name);
      if (value !== '' && !CSS.supports(cssName, `${value}`)) {
        warn(host, `a state cannot set the style "${cssName}: ${value}". Use valid CSS.`);
      } else values.set(styleChannel(element as HTMLElement, cssName), value);
    }
  }
  return { values, missing };
}
