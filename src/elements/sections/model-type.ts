import type { PropertyType } from '../../core/property-types.js';

function fromText(text: string): unknown {
  if (!text.trimStart().startsWith('[')) return text.split(',').map((each) => each.trim());
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isText(item: unknown): boolean {
  return typeof item === 'string' || typeof item === 'number';
}

export const modelType: PropertyType<readonly string[]> = {
  allowed: 'an array of texts, its JSON, or texts with commas between',
  parse: (input): readonly string[] | null | undefined => {
    if (input === '') return null;
    const model = typeof input === 'string' ? fromText(input) : input;
    return Array.isArray(model) && Array.from(model).every(isText) ? model.map(String) : undefined;
  },
};
