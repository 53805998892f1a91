import { sheetFor } from '../dom/sheets.js';
import { documentTokens, installTokens } from '../styles/document-tokens.js';
import { hostLookRules, rootLookRules, type Looks } from '../styles/look-rules.js';
import { sharedState } from '../util/shared-state.js';
import { rewriteThemeSheets } from './theme-sheet.js';

/** Puts the colours of the defined themes in every `<u-theme>`, and on the page if there is one. */
export function paintThemes(looks: Looks): void {
  rewriteThemeSheets(hostLookRules(looks));
  if (typeof document === 'undefined' || !('adoptedStyleSheets' in document)) return;

  // Elements put the sheet of tokens back if the page drops it, so the themes go in that one.
  installTokens(document);
  const sheet = sharedState('root-theme-sheet', sheetFor(document, documentTokens));
  sheet?.replaceSync(documentTokens + rootLookRules(looks));

  // An open overlay copies a borrowed theme again when an attribute changes above its opener.
  for (const present of [true, false]) {
    document.documentElement.toggleAttribute('data-u-retheming', present);
  }
}
