import { sheetFor } from '../dom/sheets.js';

/** Takes the place of every hover tint, while it is not `initial`. */
export const noHover = '--_u-no-hover';

const lastTypes = new WeakMap<Document, string>();

/**
 * A finger leaves `:hover` on whatever it lifts from, and a laptop with a touch screen says that it can
 * hover. So the tint follows the pointer in use. A device with one kind of pointer is never restyled.
 */
export function followPointerType({ pointerType, currentTarget }: PointerEvent): void {
  const page = currentTarget as Document;
  if (lastTypes.get(page) === pointerType) return;
  lastTypes.set(page, pointerType);
  const hasHover = !!page.defaultView?.matchMedia('(hover)').matches;
  const sheet = sheetFor(page, `:root{${noHover}:${hasHover ? 'none' : 'initial'}}`);
  const isUnusual = hasHover === (pointerType === 'touch');
  const sheets = page.adoptedStyleSheets;
  if (!sheet || isUnusual === sheets.includes(sheet)) return;
  page.adoptedStyleSheets = isUnusual
    ? [...sheets, sheet]
    : sheets.filter((each) => each !== sheet);
}
