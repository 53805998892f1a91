import { fillInGlobals } from './patch.js';

interface Serializer {
  serialize(value: unknown): unknown;
  deserialize(bytes: unknown): unknown;
}

interface NodeGlobals {
  readonly process?: { getBuiltinModule?(name: 'v8'): Serializer };
}

/** Jest's jsdom hides Node's own. An import of `node:v8` would break a browser's bundle. */
export function fillInStructuredClone(): void {
  const v8 = (globalThis as NodeGlobals).process?.getBuiltinModule?.('v8');
  if (!v8) return;
  fillInGlobals({
    structuredClone: (value: unknown): unknown => v8.deserialize(v8.serialize(value)),
  });
}
