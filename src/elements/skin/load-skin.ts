import { isDrawn } from './controls.js';
import {
  groupVersions,
  readFileName,
  readInlineList,
  readListFile,
  type FileName,
} from './file-names.js';
import { decodeImage, type SkinImage } from './skin-image.js';

/** A file of a skin that cannot be used. */
export interface SkinFault {
  /** An image's name as it is listed, or where the list is. */
  readonly file: string;
  readonly cause: string;
}

export interface SkinSource {
  readonly src: string;
  readonly files: string;
  readonly base: string;
  /** Device pixels to one density-independent pixel. */
  readonly density: number;
}

export interface LoadedSkin {
  readonly images: SkinImage[];
  readonly faults: SkinFault[];
  /** The listed images that are for no control or state that is drawn here. */
  readonly unknown: string[];
}

async function fetchFile(url: URL): Promise<Response> {
  const response = await fetch(url).catch(() => {
    throw new Error(
      url.protocol === 'file:'
        ? 'a page cannot read file: addresses, so serve it over HTTP'
        : "it could not be fetched. Check the network, the server's CORS header and connect-src",
    );
  });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response;
}

async function readList({ src, files, base }: SkinSource): Promise<[string[], folder: URL]> {
  const url = new URL(src || '.', base);
  if (files) {
    url.pathname = url.pathname.replace(/\/?$/, '/');
    return [readInlineList(files), url];
  }
  const response = await fetchFile(url);
  return [readListFile(await response.arrayBuffer()), new URL(response.url || url)];
}

const isPng = (file: string): boolean => /\.png$/i.test(file);

const faultIn = (file: string, error: unknown): SkinFault => ({
  file,
  cause: (error as Error).message,
});

/** The first of an image's versions that loads. */
async function loadImage(
  versions: FileName[],
  folder: URL,
  faults: SkinFault[],
): Promise<SkinImage | undefined> {
  for (const name of versions) {
    try {
      const response = await fetchFile(new URL(name.file, folder));
      return await decodeImage(name, await response.arrayBuffer());
    } catch (error) {
      faults.push(faultIn(name.file, error));
    }
  }
  return undefined;
}

/** Loads all that it can, and never rejects. */
export async function loadSkin(source: SkinSource): Promise<LoadedSkin> {
  const skin: LoadedSkin = { images: [], faults: [], unknown: [] };
  try {
    const [files, folder] = await readList(source);
    const pictures = new Set(files.map((file) => file.trim()).filter(isPng));
    if (pictures.size === 0) throw new Error('it lists no PNG image');
    const names: FileName[] = [];
    for (const file of pictures) {
      const name = readFileName(file);
      if (name && isDrawn(name)) names.push(name);
      else skin.unknown.push(file);
    }
    const images = await Promise.all(
      groupVersions(names, source.density).map((each) => loadImage(each, folder, skin.faults)),
    );
    skin.images.push(...images.filter((image) => !!image));
  } catch (error) {
    skin.faults.push(faultIn(source.files ? 'files' : source.src, error));
  }
  return skin;
}
