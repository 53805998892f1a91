import { isOnShow } from '../../dom/flat-tree.js';
import type { Side } from '../../overlay/panel-swipe.js';
import { isBehindModal } from '../../overlay/stack.js';
import type { Drawer } from './drawer.js';

/** Whether a press is where a swipe may start to open a drawer. */
export function isAtEdge(
  drawer: Drawer,
  { clientX: x, clientY: y }: PointerEvent,
  side: Side,
): boolean {
  const { clientWidth = 0, clientHeight = 0 } = drawer.ownerDocument.scrollingElement ?? {};
  const { left, top, right, bottom } = drawer.inline
    ? drawer.getBoundingClientRect()
    : new DOMRect(0, 0, clientWidth, clientHeight);
  const distance = { left: x - left, right: right - x, top: y - top, bottom: bottom - y }[side];
  const isAlongside =
    side === 'left' || side === 'right' ? y >= top && y <= bottom : x >= left && x <= right;
  const isNear = isAlongside && distance >= 0 && distance <= drawer.dragMargin;
  return isNear && isOnShow(drawer) && !isBehindModal(drawer);
}
