import { adoptSheet, createSheet } from '../dom/sheets.js';
import { sharedState } from '../util/shared-state.js';

/** Each document has one sheet for all its `<u-theme>`s, so a new theme reaches them at once. */
const shared = sharedState('theme-sheets', {
  cssText: '',
  byDocument: new WeakMap<Document, CSSStyleSheet>(),
  sheets: new Set<WeakRef<CSSStyleSheet>>(),
});

/** Gives the shadow root of a `<u-theme>` the rules of the themes that are defined, now or later. */
export function adoptThemeSheet({ ownerDocument, shadowRoot }: Element): void {
  if (!shadowRoot) return;
  const known = shared.byDocument.get(ownerDocument);
  const sheet = known ?? createSheet(ownerDocument, shared.cssText);
  if (sheet && !known) {
    shared.byDocument.set(ownerDocument, sheet);
    shared.sheets.add(new WeakRef(sheet));
  }
  adoptSheet(shadowRoot, sheet);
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
