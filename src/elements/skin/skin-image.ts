import type { FileName } from './file-names.js';
import {
  plainPatch,
  readNinePatch,
  type Ends,
  type Patch,
  type PatchAxis,
  type Pixels,
} from './nine-patch.js';

const signatureLength = 8;

/** A chunk's length, type and checksum. */
const chunkFrame = 12;

/** Throws if the bytes are not a whole PNG file, which a browser's decoder may silently accept. */
function checkPng(bytes: ArrayBuffer, isNinePatch: boolean): void {
  const textAt = (at: number): string =>
    String.fromCharCode(...new Uint8Array(bytes.slice(at, at + 4)));
  if (textAt(0) !== '\x89PNG') throw new Error('it is not a PNG image');
  const view = new DataView(bytes);
  let at = signatureLength;
  for (; at + chunkFrame <= bytes.byteLength; at += chunkFrame + view.getUint32(at)) {
    const type = textAt(at + 4);
    if (type === 'IEND') return;
    if (type === 'npTc' && isNinePatch) {
      throw new Error('it was compiled for Android, which removes the border. Use the original');
    }
  }
  throw new Error('it is cut short or damaged');
}

/** What text lies on. A clear image lets the page show through. */
type Tone = 'light' | 'dark' | 'clear';

/** White and black text have the same contrast on this grey. */
const middleGrey = 118;

function contentOf({ length, inset, padding = [0, 0] }: PatchAxis, border: number): Ends {
  return [border + inset[0] + padding[0], border + length - inset[1] - padding[1]];
}

/** The tone of an image's content area. */
function toneOf({ data, width }: Pixels, patch: Patch): Tone {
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

export interface SkinImage extends FileName, Patch {
  readonly tone: Tone;
  /** By row, then by column. Cut apart, they cannot bleed into each other when stretched. */
  readonly tiles: readonly (readonly ImageBitmap[])[];
}

function pixelsOf(bitmap: ImageBitmap): Pixels {
  const { width, height } = bitmap;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('it is too large');
  context.drawImage(bitmap, 0, 0);
  return context.getImageData(0, 0, width, height);
}

function cut(bitmap: ImageBitmap, { x, y }: Patch, border: number): Promise<ImageBitmap[][]> {
  const rows = y.bands.map((row) =>
    x.bands.map(({ start, length }) =>
      createImageBitmap(bitmap, border + start, border + row.start, length, row.length),
    ),
  );
  return Promise.all(rows.map((tiles) => Promise.all(tiles)));
}

/** Throws an error whose message is the cause, if the image is malformed. */
export async function decodeImage(name: FileName, bytes: ArrayBuffer): Promise<SkinImage> {
  checkPng(bytes, name.isNinePatch);
  const bitmap = await createImageBitmap(new Blob([bytes])).catch(() => {
    throw new Error('it is damaged, or too large to decode');
  });
  try {
    const pixels = pixelsOf(bitmap);
    const patch = name.isNinePatch ? readNinePatch(pixels) : plainPatch(pixels);
    const tiles = await cut(bitmap, patch, Number(name.isNinePatch));
    return { ...name, ...patch, tone: toneOf(pixels, patch), tiles };
  } finally {
    bitmap.close();
  }
}
