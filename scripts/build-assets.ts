// Writes the parts of dist/ that are not scripts.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { designTokens } from '../src/tokens/dtcg.js';
import { fontFaces } from './build/fonts.js';
import { stylesheet } from './build/stylesheet.js';

mkdirSync('dist/fonts', { recursive: true });
for (const { file, source } of fontFaces) copyFileSync(source, `dist/fonts/${file}`);

writeFileSync('dist/suru.css', stylesheet());
writeFileSync('dist/tokens.json', `${JSON.stringify(designTokens(), null, 2)}\n`);

const notices = {
  lit: 'lit',
  dompurify: 'dompurify',
  'floating-ui': '@floating-ui/dom',
  lucide: 'lucide-static',
  'ubuntu-font': '@fontsource/ubuntu',
};
mkdirSync('dist/licenses', { recursive: true });
for (const [name, packageName] of Object.entries(notices)) {
  copyFileSync(`node_modules/${packageName}/LICENSE`, `dist/licenses/${name}.txt`);
}
