import type { Changes } from '../../../src/tokens/look.js';

function withoutEmpty(_key: string, value: unknown): unknown {
  const isEmpty = (member: unknown): boolean =>
    typeof member === 'object' && Object.values(member ?? {}).every(isEmpty);
  return isEmpty(value) ? undefined : value;
}

/** The module that defines a theme. */
export function themeSource(name: string, parent: string, changes: Changes): string {
  const definition = JSON.stringify({ name, parent, ...changes }, withoutEmpty, 2).replace(
    /^( *)"(\w+)":/gm,
    '$1$2:',
  );
  const isBuiltIn = ['ambiance', 'suru-dark'].includes(parent);
  return [
    `import { defineTheme } from "suru-elements/helpers.js";`,
    ...(isBuiltIn ? [] : [`import "suru-elements/themes/${parent}.js";`]),
    '',
    `defineTheme(${definition});`,
    '',
  ].join('\n');
}
