// Writes the generated files that are committed. With --check, fails if any is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import type { CustomElementDeclaration } from 'custom-elements-manifest';
import { format, resolveConfig } from 'prettier';
import { ExportedTypes } from './generate/exported-types.js';
import { htmlData } from './generate/html-data.js';
import { builtInIconsModule } from './generate/icons.js';
import { loadersModule } from './generate/loaders.js';
import { packageEntries } from './generate/package-entries.js';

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

function emitJson(file: string, data: object): void {
  emit(file, `${JSON.stringify(data, null, 2)}\n`);
}

async function emitFormatted(file: string, content: string): Promise<void> {
  emit(file, await format(content, { ...(await resolveConfig(file)), filepath: file }));
}

const { version } = JSON.parse(readFileSync('package.json', 'utf8')) as { version: string };
await emitFormatted(
  'src/core/version.ts',
  `// Generated from package.json by \`npm run generate\`.\n\n/** The version of the library. */\nexport const version = '${version}';`,
);
await emitFormatted('src/elements/icon/built-in-icons.ts', builtInIconsModule());
await emitFormatted('src/autoload/loaders.ts', loadersModule());

// These read the library, so they must load after the modules above are written.
const { manifest } = await import('./generate/manifest.js');
const { referencePages } = await import('./generate/reference/pages.js');
const { englishModule } = await import('./generate/english.js');
const description = manifest();
const elements = description.modules.flatMap(
  (module) => module.declarations as CustomElementDeclaration[],
);
emitJson('custom-elements.json', description);
emitJson('html-custom-data.json', htmlData(elements));
await emitFormatted('src/languages/en.ts', englishModule());

const types = new ExportedTypes(
  packageEntries().flatMap(({ source }) => source ?? []),
  packageEntries().flatMap(({ frameworkSource }) => frameworkSource ?? []),
);
const { apiListing, brokenPromises } = await import('./generate/api-listing.js');
const api = apiListing(elements, types);
const broken = brokenPromises(readFileSync('api.txt', 'utf8'), api);
if (broken.length === 0) {
  emit('api.txt', `${api.join('\n')}\n`);
} else {
  console.error(`These lines of api.txt have gone or changed type:\n\n${broken.join('\n')}\n`);
  console.error('Restore them. Delete one from api.txt only if no page can break by it.');
  process.exitCode = 1;
}

// The compiler orders a union by when it first met each type, so this comes after the listing.
for (const [file, page] of referencePages(elements, types)) await emitFormatted(file, page);
