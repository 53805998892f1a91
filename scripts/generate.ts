// Writes the generated files that are committed. With --check, fails if any is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { builtInIconsModule } from './generate/icons.js';

const checkOnly = process.argv.includes('--check');

function emit(file: string, content: string): void {
  if (existsSync(file) && readFileSync(file, 'utf8') === content) return;
  if (checkOnly) {
    console.error(`${file} is out of date. Run: npm run generate`);
    process.exitCode = 1;
  } else {
    writeFileSync(file, content);
    console.log(`Wrote ${file}`);
  }
}

async function emitFormatted(file: string, content: string): Promise<void> {
  emit(file, await format(content, { ...(await resolveConfig(file)), filepath: file }));
}

const { version } = JSON.parse(readFileSync('package.json', 'utf8')) as { version: string };
await emitFormatted(
  'src/core/version.ts',
  `// Generated from package.json by \`npm run generate\`.\nexport const version = '${version}';`,
);
await emitFormatted('src/elements/icon/built-in-icons.ts', builtInIconsModule());

// These read the library, so they must load after the modules above are written.
const { manifest } = await import('./generate/manifest.js');
const { referencePage } = await import('./generate/reference.js');
const elements = manifest();
emit('custom-elements.json', `${JSON.stringify(elements, null, 2)}\n`);
await emitFormatted('docs/reference.md', referencePage(elements));
