import { keepAnchored } from './anchoring.js';
import './preload.js';

/** Puts a field's drop-down below its box, or above it. */
export function placeDropDown(
  surface: HTMLElement,
  frame: HTMLElement,
  signal: AbortSignal,
  onLost: () => void,
  spansAnchor = true,
): Promise<void> {
  const anchoring = {
    anchor: frame,
    placement: 'bottom-start',
    gap: 0.5,
    margin: 0.5,
    spansAnchor,
  } as const;
  return keepAnchored(surface, anchoring, signal, onLost);
}
