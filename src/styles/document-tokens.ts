import { sheetFor } from '../dom/sheets.js';
import { surviveTranslation } from '../dom/survive-translation.js';
import { contrasts, themeNames } from '../tokens/palettes.js';
import { fixedColors, normalColors } from './color-declarations.js';
import { rule } from './css-text.js';
import { densityDeclarations } from './density.js';
import {
  baseSizes,
  gridUnitRegistration,
  largerGridUnits,
  motionDeclarations,
  reducedMotionDeclarations,
} from './size-declarations.js';
import { stateStyles } from './state-styles.js';
import { switchTo } from './switches.js';
import { rootAttribute, themeRules } from './theme-rules.js';
import { followPointerType, noHover } from './touch-watcher.js';

const root = ':where(:root)';

const rules = [
  rule(root, [
    ...fixedColors,
    ...baseSizes,
    ...motionDeclarations,
    ...switchTo(themeNames, 'ambiance'),
    ...switchTo(contrasts, 'normal'),
    ...normalColors,
    ...densityDeclarations('normal'),
  ]),
  ...largerGridUnits(root),
  `@media not (hover){${rule(root, [[noHover, 'none']])}}`,
  `@media (prefers-contrast:more){${rule(root, switchTo(contrasts, 'more'))}}`,
  `@media (prefers-reduced-motion){${rule(root, reducedMotionDeclarations)}}`,
  themeRules({
    select: (condition) => `:where(:root${condition})`,
    attribute: rootAttribute,
  }),
  stateStyles.cssText,
];

/** Every token, in a cascade layer so that the page's own rules win. */
export const documentTokens = `${gridUnitRegistration}@layer suru{${rules.join('')}}`;

export function installTokens(target: Document): void {
  const sheet = sheetFor(target, documentTokens);
  const adopted = target.adoptedStyleSheets;
  // Every element asks as it connects, and a search of this list is slow.
  if (!sheet || adopted[0] === sheet || adopted.includes(sheet)) return;
  target.adoptedStyleSheets = [sheet, ...adopted];
  target.addEventListener('pointerover', followPointerType, true);
  surviveTranslation(target);
}
