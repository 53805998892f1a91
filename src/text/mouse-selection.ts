import type { TextControl } from './text-control.js';
import { pointInContent } from './text-geometry.js';

/** Takes a press from the browser if the mouse is to select whole words, or nothing. */
export function selectWithMouse(
  control: TextControl,
  editor: HTMLElement,
  press: MouseEvent,
): void {
  const { selectByMouse, mouseSelectionMode } = control;
  const isNative =
    selectByMouse && (mouseSelectionMode === 'select-characters' || press.detail > 1);
  if (isNative || press.button !== 0 || press.defaultPrevented) return;
  press.preventDefault();

  const positionOf = (event: MouseEvent): number => {
    const { x, y } = pointInContent(editor, event);
    return control.positionAt(x, y);
  };
  const start = positionOf(press);
  editor.focus({ preventScroll: true });
  if (selectByMouse && press.shiftKey) control.moveCursorSelection(start);
  else control.cursorPosition = start;
  if (!selectByMouse) return;

  const dragging = new AbortController();
  const options = { capture: true, signal: dragging.signal };
  const page = editor.ownerDocument;
  const onMove = (event: MouseEvent): void => {
    const position = positionOf(event);
    if (position !== start || control.selectedText) control.moveCursorSelection(position);
  };
  page.addEventListener('mousemove', onMove, options);
  page.addEventListener('mouseup', () => dragging.abort(), options);
}
