// Writes the parts of dist/ that Rollup does not.
import { copyFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { CustomElementDeclaration, Package } from 'custom-elements-manifest';
import { version } from '../src/core/version.js';
import { designTokens } from '../src/tokens/dtcg.js';
import { writeDesktopBrowser } from './build/desktop-browser.js';
import { elementNames } from './build/framework-types.js';
import { writeIconFiles } from './build/icon-files.js';
import { writeStylesheet } from './build/stylesheet.js';
import { webTypes } from './build/web-types.js';

writeStylesheet('dist');
writeDesktopBrowser('dist');
writeIconFiles('dist');
writeFileSync('dist/tokens.json', `${JSON.stringify(designTokens(), null, 2)}\n`);

const manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8')) as Package;
const elements = manifest.modules.flatMap(
  (module) => module.declarations as CustomElementDeclaration[],
);
writeFileSync('dist/web-types.json', JSON.stringify(webTypes(elements, version)));
cpSync('types', 'dist/types', { recursive: true });
writeFileSync('dist/types/element-names.d.ts', elementNames(manifest));

const notices = {
  lit: 'lit',
  dompurify: 'dompurify',
  'floating-ui': '@floating-ui/dom',
  'internationalized-date': '@internationalized/date',
  'internationalized-number': '@internationalized/number',
  lucide: 'lucide-static',
  'ubuntu-font': '@fontsource/ubuntu',
};
mkdirSync('dist/licenses', { recursive: true });
for (const [name, packageName] of Object.entries(notices)) {
  copyFileSync(`node_modules/${packageName}/LICENSE`, `dist/licenses/${name}.txt`);
}
