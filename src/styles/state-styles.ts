import { unsafeCSS, type CSSResult } from 'lit';
import { kebabCase } from '../tokens/names.js';
import { valueSets, type ValueSet } from '../tokens/value-sets.js';
import { automaticColors } from './color-declarations.js';
import { rule } from './css-text.js';

function stateSelector(set: ValueSet): string {
  const has = (state: string): string => `[data-u-state~=${state}]`;
  const named = has(kebabCase(set));
  return set === 'selectedDisabled' ? `${named},${has('selected')}${has('disabled')}` : named;
}

/** Makes `data-u-state` work inside a shadow root. The document has these rules already. */
export const stateStyles: CSSResult = unsafeCSS(
  valueSets.map((set) => rule(`:where(${stateSelector(set)})`, automaticColors(set))).join(''),
);
