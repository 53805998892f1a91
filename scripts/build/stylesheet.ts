import { readdirSync, readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { documentTokens } from '../../src/styles/document-tokens.js';
import { themeRules } from '../../src/styles/theme-rules.js';
import { fontFaces } from './fonts.js';

/** The text of suru.css. */
export function stylesheet(): string {
  const standIns = readdirSync('src/elements', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.pending.css'))
    .sort()
    .map((file) => `src/elements/${file}`);
  const pendingThemes = themeRules({
    // These would outrank the rules that a server has put in the shadow root.
    select: (condition) => `:where(u-theme:not(:defined,[data-u-served])${condition})`,
    themeAttribute: 'name',
    contrastAttribute: 'contrast',
  });
  const layered = ['src/styles/page.css', ...standIns].map((file) => readFileSync(file, 'utf8'));
  const css = [
    ...fontFaces.map((face) => face.css),
    documentTokens,
    `@layer suru {${pendingThemes}${layered.join('\n')}}`,
  ];
  return transformSync(css.join('\n'), { loader: 'css', minifyWhitespace: true }).code;
}
