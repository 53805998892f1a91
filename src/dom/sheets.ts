// Constructed sheets pass a strict Content-Security-Policy, but each serves only one document, and a
// node that moves to another drops all that it had adopted.

type Sheet = CSSStyleSheet | undefined;

const sheetsByDocument = new WeakMap<Document, Map<string, Sheet>>();

/** A document without a window can have none. */
export function createSheet({ defaultView }: Document, cssText = ''): Sheet {
  const sheet = defaultView ? new defaultView.CSSStyleSheet() : undefined;
  sheet?.replaceSync(cssText);
  return sheet;
}

/** The sheet that nodes of `owner` share for this CSS. It is kept for as long as the document. */
export function sheetFor(owner: Document, cssText: string): Sheet {
  const sheets = sheetsByDocument.get(owner) ?? new Map<string, Sheet>();
  if (!sheets.has(cssText))
    sheetsByDocument.set(owner, sheets.set(cssText, createSheet(owner, cssText)));
  return sheets.get(cssText);
}

/** Drops one sheet and adopts another, unless that is in place already. Gives the new one. */
export function swapSheet(root: DocumentOrShadowRoot, previous: Sheet, next: Sheet): Sheet {
  const isInPlace = next === previous && (!next || root.adoptedStyleSheets.includes(next));
  if (isInPlace) return next;
  const others = root.adoptedStyleSheets.filter((sheet) => sheet !== previous && sheet !== next);
  root.adoptedStyleSheets = next ? [...others, next] : others;
  return next;
}

export function adoptSheet(root: DocumentOrShadowRoot, sheet: Sheet): void {
  swapSheet(root, sheet, sheet);
}

/** A sheet that no other root shares: the last one while it is still adopted, or else a new one. */
export function ownSheet(root: ShadowRoot, last: Sheet): Sheet {
  if (last && root.adoptedStyleSheets.includes(last)) return last;
  return swapSheet(root, last, createSheet(root.ownerDocument));
}
