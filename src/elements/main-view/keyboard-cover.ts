import { clamp } from '../../util/range.js';

type Viewport = Pick<VisualViewport, 'height' | 'offsetTop' | 'scale'>;

export interface Cover {
  readonly top: number;
  readonly bottom: number;
}

const uncovered: Cover = { top: 0, bottom: 0 };

/** A view with fewer pixels than this left keeps its size, and the browser pans to it instead. */
const minimumRoom = 64;

/** How much of a box an on-screen keyboard hides, or has pushed off the top of the screen. */
export function keyboardCover(box: Cover, viewport: Viewport, windowHeight: number): Cover {
  // A pinch changes the height and the scale together; a keyboard changes the height alone.
  const height = viewport.height * viewport.scale;
  const keyboard = windowHeight - height;
  if (keyboard <= 1) return uncovered;
  const panned = Math.abs(viewport.scale - 1) < 0.01 ? viewport.offsetTop : 0;
  const top = clamp(panned - box.top, 0, panned);
  const bottom = clamp(box.bottom - panned - height, 0, keyboard);
  return box.bottom - box.top - top - bottom < minimumRoom ? uncovered : { top, bottom };
}
