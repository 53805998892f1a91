import { flatDescendants } from '../dom/flat-tree.js';
import { hasModifier } from '../dom/keys.js';
import type { AxisName } from '../util/point.js';
import { isScrollable, readAxis } from './native-scroller.js';

/** What browsers scroll for an arrow, in pixels, and for a page, as a share of the view. */
const line = 40;
const page = 0.875;

function stepFor({ key, shiftKey }: KeyboardEvent, scroller: Element): number | undefined {
  const { clientHeight, scrollHeight } = scroller;
  const steps: Partial<Record<string, number>> = {
    ArrowLeft: -line,
    ArrowRight: line,
    ArrowUp: -line,
    ArrowDown: line,
    PageUp: -page * clientHeight,
    PageDown: page * clientHeight,
    ' ': (shiftKey ? -page : page) * clientHeight,
    Home: -scrollHeight,
    End: scrollHeight,
  };
  return steps[key];
}

/**
 * Scrolls the first scroller in a box for a key that was pressed outside that scroller. The browser
 * scrolls only those around the focus. Says whether the key was used.
 */
export function scrollInside(box: HTMLElement, event: KeyboardEvent): boolean {
  const name: AxisName = /^Arrow(Left|Right)$/.test(event.key) ? 'x' : 'y';
  if (hasModifier(event) || stepFor(event, box) === undefined) return false;
  const scroller = [box, ...flatDescendants(box, ({ inert }) => !inert)].find(
    (element) => isScrollable(element, name) && readAxis(element, name).range > 0,
  );
  if (!scroller || event.composedPath().includes(scroller)) return false;
  scroller.scrollBy({
    [name === 'x' ? 'left' : 'top']: stepFor(event, scroller),
    behavior: 'instant',
  });
  return true;
}
