import { nameKey } from './faults.js';

/** Whether so many letters added, dropped, changed or swapped turn one text into the other. */
function isWithinEdits(text: string, other: string, edits: number): boolean {
  if (text === other) return true;
  if (edits === 0 || Math.abs(text.length - other.length) > edits) return false;
  let start = 0;
  while (text[start] === other[start]) start++;
  const restFits = (skipped: number, otherSkipped: number): boolean =>
    isWithinEdits(text.slice(start + skipped), other.slice(start + otherSkipped), edits - 1);
  const isSwap = text[start] === other[start + 1] && text[start + 1] === other[start];
  return restFits(1, 0) || restFits(0, 1) || restFits(1, 1) || (isSwap && restFits(2, 2));
}

/** Makes a function that gives the name for which a text looks like a slip of the fingers. */
export function spellChecker<Name extends string>(
  names: readonly Name[],
): (text: string) => Name | undefined {
  const keys = names.map(nameKey);
  return (text) => {
    const key = nameKey(text);
    const within = (edits: number): Name | undefined =>
      names[keys.findIndex((other) => isWithinEdits(key, other, edits))];
    // Two edits turn many a short word into another.
    return within(1) ?? (key.length >= 10 ? within(2) : undefined);
  };
}
