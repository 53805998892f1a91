// Which pages an address stands for. A pattern is such as `/notes/:id`, `/files/*` or `*`.

export type PageParams = Readonly<Record<string, string>>;

export interface RouteMatch<Route> {
  readonly route: Route;
  readonly params: PageParams;
  /** The part of the address that it stands for. */
  readonly path: string;
}

type Patterns<Route> = ReadonlyMap<Route, string>;

export const anyPath = '*';

function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean);
}

/** A `%` that starts no escape, as in `100%`, stands for itself. */
function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** Half of a surrogate pair, as from a cut emoji, has no encoding. */
function encoded(segment: string): string {
  return encodeURIComponent(segment.replace(/\p{Cs}/gu, '\uFFFD'));
}

/** A script may give a number where an address has its text. */
export function sameParams(first: PageParams = {}, second: PageParams = {}): boolean {
  const names = Object.keys({ ...first, ...second });
  return names.every((name) => String(first[name]) === String(second[name]));
}

/** One spelling for every way to write a path. */
export function canonicalPath(path: string): string {
  return `/${segmentsOf(path)
    .map((segment) => encoded(decoded(segment)))
    .join('/')}`;
}

function paramsFor(pattern: string, segments: readonly string[]): PageParams | undefined {
  const parts = segmentsOf(pattern);
  const takesRest = parts.at(-1) === anyPath;
  if (takesRest ? segments.length < parts.length : segments.length !== parts.length)
    return undefined;
  const params: [string, string][] = [];
  for (const [index, part] of parts.entries()) {
    const value = decoded(segments[index] as string);
    if (part === anyPath) params.push([anyPath, segments.slice(index).map(decoded).join('/')]);
    else if (part.startsWith(':')) params.push([part.slice(1), value]);
    else if (decoded(part) !== value) return undefined;
  }
  return Object.fromEntries(params);
}

/** Sorts so that, from the left, a word comes before a parameter, and that before `*`. */
function rankOf(pattern: string): string {
  return segmentsOf(pattern)
    .map((part) => (part === anyPath ? 2 : Number(part.startsWith(':'))))
    .join('');
}

function bestMatch<Route>(
  patterns: Patterns<Route>,
  segments: readonly string[],
): RouteMatch<Route> | undefined {
  let best: (RouteMatch<Route> & { rank: string }) | undefined;
  for (const [route, pattern] of patterns) {
    const [params, rank] = [pattern !== anyPath && paramsFor(pattern, segments), rankOf(pattern)];
    if (params && (!best || rank < best.rank))
      best = { route, params, path: `/${segments.join('/')}`, rank };
  }
  return best;
}

/** The routes for a path and for each of its parents, outermost first. Gives nothing if the path itself has none. */
export function routesFor<Route>(
  patterns: Patterns<Route>,
  path: string,
): RouteMatch<Route>[] | undefined {
  const segments = segmentsOf(path);
  if (segments.length === 0) return [];
  const matches = segments.map((_, index) => bestMatch(patterns, segments.slice(0, index + 1)));
  return matches.at(-1) && matches.filter((match) => match !== undefined);
}

/** The path that a pattern has with some parameters, if they are enough. */
export function pathFor(
  pattern: string,
  params: Partial<Record<string, unknown>>,
): string | undefined {
  const parts = segmentsOf(pattern).map((part) => {
    if (part !== anyPath && !part.startsWith(':')) return part;
    const given = params[part === anyPath ? part : part.slice(1)] ?? '';
    const value = (given as string | number).toString();
    const pieces = part === anyPath ? value.split('/') : [value];
    return value && pieces.map(encoded).join('/');
  });
  return parts.includes('') ? undefined : canonicalPath(parts.join('/'));
}
