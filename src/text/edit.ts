/** One change to a text. */
export interface Edit {
  readonly at: number;
  readonly removed: string;
  readonly inserted: string;
}

/** Comparing this many characters at once is far quicker than one by one. */
const stride = 1024;

function commonLength(limit: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const step of [stride, 1]) {
    while (length + step <= limit && agree(length, length + step)) length += step;
  }
  return length;
}

/**
 * The change from one text to another. Among repeated letters only the cursor can tell which was
 * typed, so `end` says where the change is likely to end in the new text.
 */
export function editBetween(before: string, after: string, end?: number): Edit {
  const shorter = Math.min(before.length, after.length);
  const suffixWithin = (limit: number): number =>
    commonLength(
      limit,
      (from, to) =>
        before.slice(before.length - to, before.length - from) ===
        after.slice(after.length - to, after.length - from),
    );
  const hinted = end === undefined ? 0 : suffixWithin(Math.min(shorter, after.length - end));
  const at = commonLength(
    shorter - hinted,
    (from, to) => before.slice(from, to) === after.slice(from, to),
  );
  const suffix = suffixWithin(shorter - at);
  // A slice would keep the whole of its text in memory.
  return structuredClone({
    at,
    removed: before.slice(at, before.length - suffix),
    inserted: after.slice(at, after.length - suffix),
  });
}

/** Where a position is after the range from `start` to `end` is replaced by `length` characters. */
export function positionAfter(
  position: number,
  start: number,
  end: number,
  length: number,
): number {
  if (position >= end) return position + length - (end - start);
  return Math.min(position, start);
}

/** Moves a position out from between the halves of a surrogate pair. */
export function wholeCharacter(text: string, position: number, direction: 1 | -1): number {
  const splitsPair = position > 0 && (text.codePointAt(position - 1) ?? 0) > 0xffff;
  return splitsPair ? position + direction : position;
}

/** The start of a text, up to a length, with no character cut in half. */
export function cutTo(text: string, length: number): string {
  return text.slice(0, wholeCharacter(text, length, -1));
}
