import { createSheet } from '../../dom/sheets.js';

type Sheets = Map<string, WeakRef<CSSStyleSheet>>;

const sheetsByDocument = new WeakMap<Document, Sheets>();

const unused = new FinalizationRegistry<[Sheets, string]>(([sheets, cssText]) => {
  if (!sheets.get(cssText)?.deref()) sheets.delete(cssText);
});

/**
 * The sheet that elements with this CSS share. A page may compute a style anew for each frame, so
 * unlike those from `sheetFor()`, it lasts only while something uses it.
 */
export function styleSheetFor(owner: Document, cssText: string): CSSStyleSheet | undefined {
  if (!cssText) return undefined;
  const sheets: Sheets = sheetsByDocument.get(owner) ?? new Map<string, never>();
  const known = sheets.get(cssText)?.deref();
  const sheet = known ?? createSheet(owner, cssText);
  if (sheet && !known) {
    sheetsByDocument.set(owner, sheets.set(cssText, new WeakRef(sheet)));
    unused.register(sheet, [sheets, cssText]);
  }
  return sheet;
}
