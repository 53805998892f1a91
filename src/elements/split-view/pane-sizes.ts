// The arithmetic of a split view. Every length is in pixels, and handle n follows pane n.
import { clamp } from '../../util/range.js';

export interface Pane {
  readonly minimum: number;
  readonly maximum: number;
  /** The size that it has while there is room. With none, it takes an equal share. */
  readonly wanted?: number;
  /** Whether it takes the room that is left over, and is the first to give room up. */
  readonly fills: boolean;
  readonly collapsed: boolean;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** Shares an amount evenly among some panes, within their limits. Gives what is left of it. */
function spread(
  panes: readonly Pane[],
  sizes: number[],
  amount: number,
  takes: (pane: Pane) => boolean,
): number {
  const takers = panes
    .map((pane, index) => {
      const size = sizes[index] ?? 0;
      return { pane, index, size, room: amount > 0 ? pane.maximum - size : size - pane.minimum };
    })
    .filter(({ pane }) => !pane.collapsed && takes(pane))
    .sort((first, second) => first.room - second.room || 0);
  let left = Math.abs(amount);
  takers.forEach(({ index, size, room }, served) => {
    const share = Math.min(room, left / (takers.length - served));
    sizes[index] = size + Math.sign(amount) * share;
    left -= share;
  });
  return Math.sign(amount) * left;
}

/** The sizes of panes in a total length. If their minimums do not fit, all shrink in proportion. */
export function layOut(panes: readonly Pane[], total: number): number[] {
  const open = panes.filter(({ collapsed }) => !collapsed);
  const limited = ({ minimum, maximum }: Pane, size: number): number =>
    clamp(size, minimum, maximum);
  const sized = open.flatMap((pane) =>
    pane.wanted === undefined ? [] : limited(pane, pane.wanted),
  );
  const share = (total - sum(sized)) / (open.length - sized.length);
  const sizes = panes.map((pane) => (pane.collapsed ? 0 : limited(pane, pane.wanted ?? share)));

  const left = spread(panes, sizes, total - sum(sizes), ({ fills }) => fills);
  spread(panes, sizes, left, ({ fills }) => !fills);
  const needed = sum(sizes);
  return needed > total + 1e-6 ? sizes.map((size) => (size * total) / needed) : sizes;
}

/** The panes that grow and shrink first when a handle moves in the direction of `distance`. */
export function sidesOf(handle: number, distance: number): { grows: number; shrinks: number } {
  return distance > 0
    ? { grows: handle, shrinks: handle + 1 }
    : { grows: handle + 1, shrinks: handle };
}

/**
 * The sizes after a handle has moved as far as it can. A pane at its minimum pushes the next one,
 * and a collapsed pane opens to at least its minimum.
 */
export function moveHandle(
  panes: readonly Pane[],
  sizes: readonly number[],
  handle: number,
  distance: number,
): number[] {
  const { grows, shrinks } = sidesOf(handle, distance);
  const [grower, size = 0, moved] = [panes[grows], sizes[grows], [...sizes]];
  if (!grower || distance === 0) return moved;

  const givers = panes
    .map(({ minimum }, index) => ({ index, spare: Math.max(0, (sizes[index] ?? 0) - minimum) }))
    .filter(({ index }) => (distance > 0 ? index >= shrinks : index <= shrinks));
  if (distance < 0) givers.reverse();
  const least = grower.collapsed ? grower.minimum : 0;
  const most = Math.min(grower.maximum - size, sum(givers.map(({ spare }) => spare)));
  if (most < least) return moved;

  let owed = clamp(Math.abs(distance), least, most);
  moved[grows] = size + owed;
  for (const { index, spare } of givers) {
    const given = Math.min(spare, owed);
    moved[index] = (sizes[index] ?? 0) - given;
    owed -= given;
  }
  return moved;
}

/** For each handle, the least and the most that its primary pane can be given by moving it. */
export function handleRanges(
  panes: readonly Pane[],
  sizes: readonly number[],
): { least: number; most: number }[] {
  const spares = panes.map(({ minimum }, index) => Math.max(0, (sizes[index] ?? 0) - minimum));
  const allSpare = sum(spares);
  const growthOf = (index: number, spare: number): number => {
    const { maximum, minimum, collapsed } = panes[index] as Pane;
    const growth = Math.min(maximum - (sizes[index] ?? 0), spare);
    return growth < (collapsed ? minimum : 0) ? 0 : growth;
  };
  let spareBefore = 0;
  return spares.slice(0, -1).map((spare, handle) => {
    spareBefore += spare;
    const first = growthOf(handle, allSpare - spareBefore);
    const second = growthOf(handle + 1, spareBefore);
    const index = primaryPane(panes, handle);
    const [gain, loss] = index === handle ? [first, second] : [second, first];
    const size = sizes[index] ?? 0;
    return { least: size - Math.min(loss, spares[index] ?? 0), most: size + gain };
  });
}

/**
 * The pane whose size a handle reports, and which it collapses:
 * one that is collapsed, or else one that does not fill.
 */
export function primaryPane(panes: readonly Pane[], handle: number): number {
  const rank = (pane?: Pane): number => (pane?.collapsed ? 2 : Number(!pane?.fills));
  return rank(panes[handle + 1]) > rank(panes[handle]) ? handle + 1 : handle;
}
