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

export interface Entry {
  readonly path: string;
  readonly source?: string;
}

export function packageEntries(): Entry[] {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as { exports: object };
  return Object.keys(exports).flatMap((path): Entry[] => {
    const source = sources[path];
    if (!source?.includes('*')) return [{ path, source }];
    return readdirSync(source.slice(0, source.indexOf('*')))
      .map((file) => file.replace('.ts', ''))
      .map((name) => ({ path: path.replace('*', name), source: source.replace('*', name) }));
  });
}
