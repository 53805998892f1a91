import { lineage } from '../../dom/flat-tree.js';

/**
 * Content of a fixed height clips whatever lies above it. This opens that side for an element in
 * it, and leaves the range as it is. Animations do it, because the scroller owns the inline styles.
 * Cancel them to undo it.
 */
export function unclipAbove(element: Element, scroller: Element): Animation[] {
  const ancestors = lineage(element) as HTMLElement[];
  const depth = ancestors.indexOf(scroller as HTMLElement);
  const [content, frame] = [ancestors[depth - 2], ancestors[depth - 1]];
  if (!frame || content?.style.overflowY !== 'clip') return [];

  const hold = (box: Element, style: Keyframe): Animation =>
    box.animate([style, style], { fill: 'forwards' });
  return [
    hold(frame, { overflowY: 'clip' }),
    hold(content, { overflowY: 'visible', clipPath: 'inset(-100vh -1000000px 0)' }),
  ];
}
