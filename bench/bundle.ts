import { build, type BuildOptions, type BuildResult } from 'esbuild';

const options = {
  bundle: true,
  minify: true,
  write: false,
  metafile: true,
  outdir: 'out',
  conditions: ['production'],
  loader: { '.css': 'text' },
  legalComments: 'none',
} as const satisfies BuildOptions;

/** Bundles a module as an application would. Its imports are resolved from `bench/`. */
export function bundle(source: string, extra: BuildOptions): Promise<BuildResult<typeof options>> {
  return build({
    stdin: { contents: source, resolveDir: import.meta.dirname },
    ...extra,
    ...options,
  });
}
