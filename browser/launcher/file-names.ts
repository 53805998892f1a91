import { constants } from 'node:fs';
import { copyFile, link, mkdir } from 'node:fs/promises';
import { join } from 'node:path';

/** File systems allow 255, and a number may have to be added. */
const maxNameBytes = 240;

/** Windows takes these for devices, whatever extension they have. */
const deviceNames = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

function splitName(name: string): [stem: string, extension: string] {
  const [extension = ''] = /(?<=.)(\.tar)?\.[^.\s]{1,16}$/i.exec(name) ?? [];
  return [name.slice(0, name.length - extension.length), extension];
}

/** A name that stays in its folder on any system, is not hidden, and reads as what it is. */
export function safeFileName(suggested: string): string {
  const plain = suggested
    .normalize()
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\p{Zl}\p{Zp}/\\:*?"<>|]/gu, '_')
    .replace(/^[\s.]+|[\s.]+$/g, '');
  const [stem, extension] = splitName(deviceNames.test(plain) ? `_${plain}` : plain || 'download');
  const room = new Uint8Array(maxNameBytes - Buffer.byteLength(extension));
  const fitting = stem.slice(0, new TextEncoder().encodeInto(stem, room).read);
  return (fitting + extension).replace(/[\s.]+$/, '');
}

/** Both ways fail if the name is taken, even by a file that has only just appeared. */
async function createFrom(source: string, path: string): Promise<boolean> {
  try {
    // A link takes no time and no room, but cannot reach another disk.
    await link(source, path).catch(() => copyFile(source, path, constants.COPYFILE_EXCL));
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

/** Puts a file in a folder, under a number if its name is taken, as in `notes (1).txt`. Gives its path. */
export async function saveWithoutOverwriting(
  source: string,
  folder: string,
  name: string,
): Promise<string> {
  await mkdir(folder, { recursive: true });
  const [stem, extension] = splitName(name);
  for (let number = 0; ; number++) {
    const path = join(folder, number === 0 ? name : `${stem} (${number})${extension}`);
    if (await createFrom(source, path)) return path;
  }
}
