import type { FileName } from './file-names.js';
import { plainPatch, readNinePatch, type Patch, type Pixels } from './nine-patch.js';
import { checkPng } from './png.js';
import { toneOf, type Tone } from './tone.js';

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
