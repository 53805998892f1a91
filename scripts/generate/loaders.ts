import { readdirSync } from 'node:fs';

/** The autoloader's table. Each import is spelt out, so that a bundler can follow it. */
export function loadersModule(): string {
  const rows = readdirSync('src/elements')
    .sort()
    .map((name) => `'u-${name}': (): Loading => import('../elements/${name}/define.js'),`);
  return `// Generated from the folders of src/elements by \`npm run generate\`.
    type Loading = Promise<unknown>;

    export const loaders = {${rows.join('\n')}};`;
}
