import { readdirSync, readFileSync } from 'node:fs';

/** The source of each of the package's modules. A star stands for each name in its folder. */
const sources: Record<string, string> = {
  '.': 'src/index.ts',
  './helpers.js': 'src/helpers.ts',
  './autoload.js': 'src/autoload/autoload.ts',
  './*.js': 'src/elements/*/define.ts',
  './themes/*.js': 'src/themes/*/define.ts',
  './languages/*.js': 'src/languages/*.ts',
};

/** Their components have the names of the elements' classes, and docs/frameworks.md describes them. */
const frameworks = ['angular', 'react', 'svelte', 'vue'];

export interface Entry {
  readonly path: string;
  readonly source?: string;
  /** In place of `source`, for a module of which only the names are listed. */
  readonly frameworkSource?: string;
}

export function packageEntries(): Entry[] {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as { exports: object };
  return Object.keys(exports).flatMap((path): Entry[] => {
    const framework = frameworks.find((name) => path === `./${name}`);
    if (framework)
      return [{ path, frameworkSource: `src/frameworks/${framework}/${framework}.ts` }];
    const source = sources[path];
    if (!source?.includes('*')) return [{ path, source }];
    return readdirSync(source.slice(0, source.indexOf('*')))
      .map((file) => file.replace('.ts', ''))
      .map((name) => ({ path: path.replace('*', name), source: source.replace('*', name) }));
  });
}
