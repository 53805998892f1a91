import { readFile } from 'node:fs/promises';

/** Has esbuild compile Svelte's components. Their warnings are errors. */
export const sveltePlugin = {
  name: 'svelte',
  setup(build) {
    build.onLoad({ filter: /\.svelte$/ }, async ({ path }) => {
      const { compile } = await import('svelte/compiler');
      const { js, warnings } = compile(await readFile(path, 'utf8'), { filename: path, dev: true });
      return { contents: js.code, errors: warnings.map((warning) => ({ text: String(warning) })) };
    });
  },
};
