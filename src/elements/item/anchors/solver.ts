// Places anchored boxes along one axis.

export type Line = 'start' | 'center' | 'end' | 'baseline';

/** Puts a box's `line` at `offset` from the line `to` of a target. */
export interface Tie<Key> {
  readonly line: Line;
  readonly target: Key;
  readonly to: Line;
  readonly offset: number;
}

export interface Span {
  readonly position: number;
  readonly size: number;
}

/** What anchors keep in place: nothing, one line, or both ends. */
export type Pin = Line | 'none' | 'both';

export interface Solved extends Span {
  readonly pin: Pin;
}

/** A box, with the position and size that it has where no anchor decides. */
export interface Body<Key> extends Span {
  /** Two at most, and a baseline only alone. */
  readonly ties: readonly Tie<Key>[];
  /** What a transition shows, whatever the anchors say. */
  readonly held?: Partial<Span>;
}

export interface Surroundings<Key> {
  /** Of a target that is not among the bodies. */
  spanOf(key: Key): Span;
  /** From the box's own top. */
  baselineOf(key: Key): number;
  /** Each is anchored to the next, and the last to the first. That last anchor is ignored. */
  onLoop(keys: Key[]): void;
}

const shares = { start: 0, center: 0.5, end: 1, baseline: 0 };
const opposites = { start: 'end', center: 'center', end: 'start', baseline: 'baseline' } as const;

export function mirrored<Key>({ line, target, to, offset }: Tie<Key>): Tie<Key> {
  return { line: opposites[line], target, to: opposites[to], offset: -offset };
}

export function solveAxis<Key>(
  bodies: ReadonlyMap<Key, Body<Key>>,
  surroundings: Surroundings<Key>,
): Map<Key, Solved> {
  const solved = new Map<Key, Solved>();
  const path = new Set<Key>();

  const depthOf = (key: Key, line: Line, size: number): number =>
    line === 'baseline' ? surroundings.baselineOf(key) : shares[line] * size;

  function solve(key: Key, body: Body<Key>): Solved {
    path.add(key);
    const marks: { line: Line; at: number }[] = [];
    for (const { line, target, to, offset } of body.ties) {
      if (path.has(target)) {
        const keys = [...path];
        surroundings.onLoop(keys.slice(keys.indexOf(target)));
        continue;
      }
      const other = bodies.get(target);
      const span = other
        ? (solved.get(target) ?? solve(target, other))
        : surroundings.spanOf(target);
      marks.push({ line, at: span.position + depthOf(target, to, span.size) + offset });
    }
    path.delete(key);

    const [first, second] = marks.sort((one, other) => shares[one.line] - shares[other.line]);
    const stretched =
      first && second && (second.at - first.at) / (shares[second.line] - shares[first.line]);
    const size = Math.max(0, body.held?.size ?? stretched ?? body.size);
    const anchored = first && first.at - depthOf(key, first.line, size);
    const position = body.held?.position ?? anchored ?? body.position;
    const result: Solved = { position, size, pin: second ? 'both' : (first?.line ?? 'none') };
    solved.set(key, result);
    return result;
  }

  for (const [key, body] of bodies) if (!solved.has(key)) solve(key, body);
  return solved;
}
