// Checks the example for each framework, or for those named, against the library in dist/.
// --build only installs, type-checks and builds them. --drive only uses what was built.
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { buildExample } from './frameworks/build-example.js';
import { driveExamples } from './frameworks/drive-examples.js';

const frameworks = ['angular', 'react', 'svelte', 'vue'];

const { values, positionals } = parseArgs({
  options: { build: { type: 'boolean' }, drive: { type: 'boolean' } },
  allowPositionals: true,
});
const names = positionals.length > 0 ? positionals : frameworks;
const unknown = names.find((name) => !frameworks.includes(name));
if (unknown) throw new Error(`There is no example "${unknown}". Use ${frameworks.join(', ')}.`);

if (values.build || !values.drive) {
  if (!existsSync('dist/types')) throw new Error('The library is not built. Run: npm run build');
  await Promise.all(names.map(buildExample));
}
if (!process.exitCode && (values.drive || !values.build)) await driveExamples(names);
