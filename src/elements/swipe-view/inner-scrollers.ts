import { elementsWithin, isInTopLayer } from '../../dom/event-path.js';
import { isScrollable, readAxis } from '../../scroll/native-scroller.js';
import type { AxisName } from '../../util/point.js';

/** Whether input in the direction of `sign` is for a popup, or for a scroller with room to move. */
export function isForContent(event: Event, name: AxisName, sign: number): boolean {
  return elementsWithin(event, event.currentTarget as Element).some((element) => {
    if (isInTopLayer(element)) return true;
    if (!isScrollable(element, name)) return false;
    const { offset, range } = readAxis(element, name);
    return sign < 0 ? offset > 0 : offset < range;
  });
}
