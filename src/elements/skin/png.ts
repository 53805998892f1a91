// What a browser's decoder would let pass in silence. No DOM.

const signatureLength = 8;

/** A chunk's length, type and checksum. */
const chunkFrame = 12;

/** Throws an error whose message is the cause, if the bytes are not a whole PNG file. */
export function checkPng(bytes: ArrayBuffer, isNinePatch: boolean): void {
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
