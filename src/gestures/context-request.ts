import { focusedElement } from '../a11y/tab-stops.js';
import { isRightToLeft } from '../dom/flat-tree.js';
import type { Point } from '../util/point.js';
import { onLongPress } from './long-press.js';

/** Below the start of what has the focus, or inside it if it is a tall area. */
export function pointForKeyboard(element: Element): Point {
  const { left, right, top, height } = element.getBoundingClientRect();
  return { x: isRightToLeft(element) ? right : left, y: top + Math.min(height, 48) };
}

export function isContextKey({ key, shiftKey }: KeyboardEvent): boolean {
  return key === 'ContextMenu' || (key === 'F10' && shiftKey);
}

/** Calls back for a right click, a long press, the menu key or Shift+F10, until the signal. */
export function onContextRequest(
  area: HTMLElement,
  isWanted: () => boolean,
  open: (at: Point, target: Element) => void,
  signal: AbortSignal,
): void {
  const request = (event: Event, at: Point): void => {
    if (event.defaultPrevented || !isWanted()) return;
    event.preventDefault();
    open(at, event.target as Element);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isContextKey(event)) return;
    request(event, pointForKeyboard(focusedElement(area.ownerDocument) ?? area));
  };
  area.addEventListener('keydown', onKeyDown, { signal });
  area.addEventListener('contextmenu', (event) => request(event, event), { signal });
  onLongPress(area, (press) => press.pointerType !== 'mouse' && isWanted(), open, signal);
}
