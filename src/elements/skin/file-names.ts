// What the names of a skin's files say, and which file suits which states. No DOM.
import { splitList } from '../../util/split-list.js';

export interface FileName {
  readonly file: string;
  /** The control and its element, as `button-background`. */
  readonly subject: string;
  readonly states: readonly string[];
  /** Image pixels to one density-independent pixel. */
  readonly density: number;
  readonly isNinePatch: boolean;
}

const pattern = /(?:^|[/\\])([a-z]+-[a-z]+)((?:-[a-z]+)*)(?:@([1-9])x)?(\.9)?\.png$/;

export function readFileName(file: string): FileName | undefined {
  const [, subject, suffix = '', density = 1, nine] = pattern.exec(file.toLowerCase()) ?? [];
  if (!subject) return undefined;
  const states = new Set(suffix.match(/partially-checked|\w+/g));
  return { file, subject, states: [...states].sort(), density: +density, isNinePatch: !!nine };
}

/** Throws an error whose message is the cause. */
function readJsonList(text: string): string[] {
  let list: unknown;
  try {
    list = JSON.parse(text);
  } catch (cause) {
    throw new Error(`it is not JSON (${(cause as Error).message})`, { cause });
  }
  if (Array.isArray(list) && list.every((name) => typeof name === 'string')) return list;
  throw new Error('it is not an array of file names');
}

/** Reads a JSON array of names, which Windows may have saved as UTF-16. */
export function readListFile(bytes: ArrayBuffer): string[] {
  const [first] = new Uint8Array(bytes);
  const encoding = first === 0xff ? 'utf-16le' : first === 0xfe ? 'utf-16be' : 'utf-8';
  return readJsonList(new TextDecoder(encoding).decode(bytes));
}

/** Reads names between spaces or commas, or a JSON array of them. */
export function readInlineList(text: string): string[] {
  return text.trim().startsWith('[') ? readJsonList(text) : splitList(text);
}

/**
 * Groups the files that are versions of one image. In each group the best for a screen comes first:
 * the least dense that is dense enough, and a nine-patch before a plain image.
 */
export function groupVersions(names: readonly FileName[], density: number): FileName[][] {
  const misfit = (name: FileName): number =>
    name.density >= density ? name.density : 100 - name.density;
  const groups = new Map<string, FileName[]>();
  for (const name of names) {
    const key = [name.subject, ...name.states].join();
    groups.set(key, [...(groups.get(key) ?? []), name]);
  }
  return [...groups.values()].map((group) =>
    group.sort((a, b) => misfit(a) - misfit(b) || +b.isNinePatch - +a.isNinePatch),
  );
}

/**
 * Orders images so that the best match is the last whose states all hold. A state outranks all
 * that follow it in `priority`, together.
 */
export function worstFirst<Image extends { readonly states: readonly string[] }>(
  images: readonly Image[],
  priority: readonly string[],
): Image[] {
  const score = ({ states }: Image): number =>
    states.reduce((sum, state) => sum + 2 ** -priority.indexOf(state), 0);
  return [...images].sort((a, b) => score(a) - score(b));
}
