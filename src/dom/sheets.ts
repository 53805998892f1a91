const sheetsByDocument = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/**
 * A shared style sheet that nodes of `owner` can adopt. Constructed sheets pass a strict
 * Content-Security-Policy, but each serves only one document, and one without a window has none.
 */
export function sheetFor(owner: Document, cssText: string): CSSStyleSheet | undefined {
  if (!owner.defaultView) return undefined;
  const sheets = sheetsByDocument.get(owner) ?? new Map<string, CSSStyleSheet>();
  let sheet = sheets.get(cssText);
  if (!sheet) {
    sheet = new owner.defaultView.CSSStyleSheet();
    sheet.replaceSync(cssText);
    sheetsByDocument.set(owner, sheets.set(cssText, sheet));
  }
  return sheet;
}
