import type { Axis, Ends, Patch, Pixels } from './nine-patch.js';

/** What text lies on. A clear image lets the page show through. */
export type Tone = 'light' | 'dark' | 'clear';

/** White and black text have the same contrast on this grey. */
const middleGrey = 118;

function contentOf({ length, inset, padding = [0, 0] }: Axis, border: number): Ends {
  return [border + inset[0] + padding[0], border + length - inset[1] - padding[1]];
}

/** The tone of an image's content area. */
export function toneOf({ data, width }: Pixels, patch: Patch): Tone {
  const border = (width - patch.x.length) / 2;
  const [left, right] = contentOf(patch.x, border);
  const [top, bottom] = contentOf(patch.y, border);
  const channel = (index: number): number => data[index] ?? 0;
  let cover = 0;
  let light = 0;
  for (let y = top; y < bottom; y++) {
    for (let at = (y * width + left) * 4; at < (y * width + right) * 4; at += 4) {
      const alpha = channel(at + 3) / 255;
      const squares =
        0.21 * channel(at) ** 2 + 0.72 * channel(at + 1) ** 2 + 0.07 * channel(at + 2) ** 2;
      cover += alpha;
      light += alpha * squares;
    }
  }
  if (cover < ((right - left) * (bottom - top)) / 2) return 'clear';
  return light / cover < middleGrey ** 2 ? 'dark' : 'light';
}
