import type { Orientation } from '../../a11y/roving-tab-stop.js';
import { inlineArrows } from '../../dom/keys.js';
import { units } from '../../dom/units.js';

/** How far a key moves a handle. Home and End make the pane that it stands for smallest and largest. */
export function distanceForKey(
  { key, shiftKey }: KeyboardEvent,
  view: Element,
  orientation: Orientation,
  followsItsPane: boolean,
): number | undefined {
  const [back, forward] =
    orientation === 'vertical' ? ['ArrowUp', 'ArrowDown'] : inlineArrows(view);
  const step = units.gu(shiftKey ? 10 : 2, view);
  const toLargest = followsItsPane ? Infinity : -Infinity;
  return { [back]: -step, [forward]: step, Home: -toLargest, End: toLargest }[key];
}
