import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { supportCondition } from '../../src/core/support-condition.js';
import { linkColor } from '../../src/styles/accent.js';
import { documentTokens } from '../../src/styles/document-tokens.js';
import { themeAttribute, themeRules } from '../../src/styles/theme-rules.js';
import { fontFaces } from './fonts.js';

/** The text of suru.css. */
export function stylesheet(): string {
  const standIns = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.pending.css'))
    .sort()
    .map((file) => `src/${file}`);
  const pendingThemes = themeRules({
    // These would outrank the rules that a server has put in the shadow root.
    select: (condition) => `:where(u-theme:not(:defined,[data-u-served])${condition})`,
    attribute: themeAttribute,
  });
  const read = (file: string): string => readFileSync(file, 'utf8');
  const layered = [
    read('src/styles/page.css'),
    // These hide what only a script can show, and no element is defined in a browser that is too old.
    `@supports ${supportCondition}{${standIns.map(read).join('\n')}}`,
    `@supports not (${supportCondition}){${read('src/styles/old-browser.css')}}`,
  ];
  const css = [
    ...fontFaces.map((face) => face.css),
    documentTokens,
    `@layer suru {${pendingThemes}${layered.join('\n')} :any-link{color:${linkColor}}}`,
  ];
  return transformSync(css.join('\n'), { loader: 'css', minifyWhitespace: true }).code;
}

/** Writes suru.css into a folder, with the fonts that it names. */
export function writeStylesheet(folder: string): void {
  mkdirSync(`${folder}/fonts`, { recursive: true });
  for (const { file, source } of fontFaces) copyFileSync(source, `${folder}/fonts/${file}`);
  writeFileSync(`${folder}/suru.css`, stylesheet());
}
