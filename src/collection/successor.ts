/**
 * The index in `after` of the item that was at `index` in `before`. If it has gone, this is the
 * usable item that now has its place, or else the nearest after that, or else the nearest before.
 */
export function successorIndex<Item>(
  before: readonly Item[],
  index: number,
  after: readonly Item[],
  isUsable: (item: Item) => boolean,
): number {
  const own = after.indexOf(before[index] as Item);
  if (own >= 0) return own;

  const survivors = new Set(after);
  const survives = (item: Item): boolean => survivors.has(item);
  const previous = before.slice(0, Math.max(0, index)).findLast(survives);
  const placeAmongSurvivors = previous === undefined ? 0 : after.indexOf(previous) + 1;
  const place = before.some(survives) ? placeAmongSurvivors : index;
  const next = after.findIndex((item, at) => at >= place && isUsable(item));
  return next < 0 ? after.findLastIndex(isUsable) : next;
}
