import { keepAnchored } from '../../overlay/anchoring.js';
import '../../overlay/preload.js';

/** Puts a list below its box, or above it. */
export function placeDropDown(
  surface: HTMLElement,
  frame: HTMLElement,
  signal: AbortSignal,
  onLost: () => void,
): Promise<void> {
  const anchoring = {
    anchor: frame,
    placement: 'bottom-start',
    gap: 0.5,
    margin: 0.5,
    spansAnchor: true,
  } as const;
  return keepAnchored(surface, anchoring, signal, onLost);
}
