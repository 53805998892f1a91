// Places anchored boxes along one axis.

export type Line = 'start' | 'center' | 'end' | 'baseline';

/** Puts a box's `line` at `offset` from the line `to` of a target. */
export interface Anchor<Key> {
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
export interface AnchoredBox<Key> extends Span {
  /** Two at most, and a baseline only alone. */
  readonly anchors: readonly Anchor<Key>[];
  /** The values of a running transition, which override the anchors. */
  readonly held?: Partial<Span>;
}

export interface SolverContext<Key> {
  /** The span of a target that is not one of the boxes being solved. */
  spanOf(key: Key): Span;
  /** The distance from a box's top to its baseline. */
  baselineOf(key: Key): number;
  /** Each is anchored to the next, and the last to the first. That last anchor is ignored. */
  onLoop(keys: Key[]): void;
}

const fractions = { start: 0, center: 0.5, end: 1, baseline: 0 };
const opposites = { start: 'end', center: 'center', end: 'start', baseline: 'baseline' } as const;

export function mirrored<Key>({ line, target, to, offset }: Anchor<Key>): Anchor<Key> {
  return { line: opposites[line], target, to: opposites[to], offset: -offset };
}

export function solveAxis<Key>(
  boxes: ReadonlyMap<Key, AnchoredBox<Key>>,
  context: SolverContext<Key>,
): Map<Key, Solved> {
  const solved = new Map<Key, Solved>();
  const path = new Set<Key>();

  const offsetOf = (key: Key, line: Line, size: number): number =>
    line === 'baseline' ? context.baselineOf(key) : fractions[line] * size;

  function solve(key: Key, box: AnchoredBox<Key>): Solved {
    path.add(key);
    const marks: { line: Line; at: number }[] = [];
    for (const { line, target, to, offset } of box.anchors) {
      if (path.has(target)) {
        const keys = [...path];
        context.onLoop(keys.slice(keys.indexOf(target)));
        continue;
      }
      const other = boxes.get(target);
      const span = other ? (solved.get(target) ?? solve(target, other)) : context.spanOf(target);
      marks.push({ line, at: span.position + offsetOf(target, to, span.size) + offset });
    }
    path.delete(key);

    const [first, second] = marks.sort((one, other) => fractions[one.line] - fractions[other.line]);
    const stretched =
      first && second && (second.at - first.at) / (fractions[second.line] - fractions[first.line]);
    const size = Math.max(0, box.held?.size ?? stretched ?? box.size);
    const anchored = first && first.at - offsetOf(key, first.line, size);
    const position = box.held?.position ?? anchored ?? box.position;
    const result: Solved = { position, size, pin: second ? 'both' : (first?.line ?? 'none') };
    solved.set(key, result);
    return result;
  }

  for (const [key, box] of boxes) if (!solved.has(key)) solve(key, box);
  return solved;
}
