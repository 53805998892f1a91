import { adoptSheet, createSheet, sheetFor } from '../dom/sheets.js';
import { sharedState } from '../util/shared-state.js';

/** Each document has one sheet for all its `<u-theme>`s, so a new theme reaches them at once. */
const shared = sharedState('theme-sheets', {
  cssText: '',
  byDocument: new WeakMap<Document, CSSStyleSheet>(),
  sheets: new Set<WeakRef<CSSStyleSheet>>(),
});

// WebKit crashes if a sheet changes while an element that has been garbage collected still adopts it.
// So an element gives the sheet up as it leaves its page, and the sheet of a closed page is left alone.

function themeSheetOf(page: Document): CSSStyleSheet | undefined {
  const known = shared.byDocument.get(page);
  const sheet = known ?? createSheet(page, shared.cssText);
  if (known || !sheet) return sheet;
  const reference = new WeakRef(sheet);
  shared.byDocument.set(page, sheet);
  shared.sheets.add(reference);
  page.defaultView?.addEventListener('pagehide', ({ persisted }) => {
    if (!persisted) shared.sheets.delete(reference);
  });
  return sheet;
}

/**
 * While a `<u-theme>` is on a page, gives it the rules of the themes that are defined, now or later.
 * Off the page, an empty sheet keeps their place in the cascade.
 */
export function syncThemeSheet({ ownerDocument, shadowRoot, isConnected }: Element): void {
  const [sheet, empty] = [themeSheetOf(ownerDocument), sheetFor(ownerDocument, '')];
  if (!shadowRoot || !sheet || !empty) return;
  const [unwanted, wanted] = isConnected ? [empty, sheet] : [sheet, empty];
  const place = shadowRoot.adoptedStyleSheets.indexOf(unwanted);
  if (place < 0) adoptSheet(shadowRoot, wanted);
  else shadowRoot.adoptedStyleSheets = shadowRoot.adoptedStyleSheets.with(place, wanted);
}

/** The text of that sheet, which is empty until a theme is defined. */
export function themeSheetText(): string {
  return shared.cssText;
}

export function rewriteThemeSheets(cssText: string): void {
  shared.cssText = cssText;
  for (const reference of shared.sheets) {
    const sheet = reference.deref();
    if (sheet) sheet.replaceSync(cssText);
    else shared.sheets.delete(reference);
  }
}
