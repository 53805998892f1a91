import { splitList } from '../../util/split-list.js';

/** One file of a picture. */
export interface Version {
  readonly address: string;
  /** The pixels per grid unit that it was drawn for. A file without one is never scaled. */
  readonly density?: number;
}

/** An address up to the end of its file's name, that name's `@30`, and the rest. */
const addressParts = /^([^?#]*?)(?:(?:@|%40)([1-9]\d*))?((?:\.[^./?#@]+)?(?:[?#].*)?)$/s;

const wholeNumber = /^[1-9]\d*$/;

function versionAt(address: string): Version {
  // These have no file name, and may be long.
  const density = /^(data|blob):/i.test(address) ? undefined : addressParts.exec(address)?.[2];
  return { address, density: density ? Number(density) : undefined };
}

/** Whether each entry is a density, or the address of a file that is named for one. */
export function isVersionList(list: string): boolean {
  return splitList(list).every((entry) => wholeNumber.test(entry) || versionAt(entry).density);
}

/** The files on offer, coarsest first. With a list, a source without `@` is only a pattern for names. */
export function versionsOf(source: string, list: string): Version[] {
  if (!source) return [];
  const own = versionAt(source);
  const listed = splitList(list).map((entry) =>
    versionAt(wholeNumber.test(entry) ? source.replace(addressParts, `$1@${entry}$3`) : entry),
  );
  const byDensity = new Map([...listed, own].map((version) => [version.density, version]));
  if (byDensity.size > 1) byDensity.delete(undefined);
  return [...byDensity.values()].sort((a, b) => (a.density ?? 0) - (b.density ?? 0));
}

/** The smallest file that need not be enlarged, or else the largest. */
export function bestVersion(versions: Version[], screenDensity: number): Version | undefined {
  return versions.find(({ density = 0 }) => density >= screenDensity) ?? versions.at(-1);
}
