import { isRightToLeft } from '../../dom/flat-tree.js';
import { hasModifier } from '../../dom/keys.js';
import { paddingOf, pointInContent } from '../../text/text-geometry.js';

export interface CursorHost extends HTMLElement {
  readonly length: number;
  readonly paintedHeight: number;
  readonly cursorRectangle: DOMRect;
  cursorPosition: number;
  moveCursorSelection(position: number, mode: 'select-characters'): void;
  positionAt(x: number, y: number): number;
}

/** Scrolls no further than it must to show the cursor. */
export function revealCursor(area: CursorHost, view: HTMLElement, editor: HTMLElement): void {
  const { scrollLeft, scrollTop, clientWidth, clientHeight, scrollWidth, scrollHeight } = view;
  if (scrollHeight <= clientHeight && scrollWidth <= clientWidth) return;
  const { left, right, top, bottom } = area.cursorRectangle;
  const padding = paddingOf(editor);
  // Right-to-left scrolling counts from the right.
  const origin = isRightToLeft(view) ? scrollWidth - clientWidth : 0;
  view.scrollTo(
    Math.min(left, Math.max(scrollLeft + origin, right + padding - clientWidth)) - origin,
    Math.min(top, Math.max(scrollTop, bottom + padding - clientHeight)),
  );
}

/** The browser would page by the height of the editor, which is that of the whole text. */
export function pageByKey(area: CursorHost, view: HTMLElement, event: KeyboardEvent): void {
  const sign = { PageDown: 1, PageUp: -1 }[event.key];
  if (!sign || hasModifier(event) || event.defaultPrevented || event.isComposing) return;
  event.preventDefault();
  const { x, y, height } = area.cursorRectangle;
  const distance = sign * height * Math.max(1, Math.floor(view.clientHeight / height) - 1);
  const target = y + height / 2 + distance;
  const position =
    target < 0 ? 0 : target > area.paintedHeight ? area.length : area.positionAt(x, target);
  view.scrollTop += distance;
  if (event.shiftKey) area.moveCursorSelection(position, 'select-characters');
  else area.cursorPosition = position;
}

/** The editor is only as tall as its text, and a press in the frame below it should not miss. */
export function placeCursorByPress(area: CursorHost, editor: HTMLElement, press: MouseEvent): void {
  if (press.composedPath().includes(editor) || press.defaultPrevented) return;
  press.preventDefault();
  if (area.matches(':disabled')) return;
  const { x, y } = pointInContent(editor, press);
  area.cursorPosition = y > area.paintedHeight ? area.length : area.positionAt(x, y);
  editor.focus({ preventScroll: true });
}
