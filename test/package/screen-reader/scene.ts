/** A key, as `xdotool` names it, and the phrases that Orca must then say, each exactly once. */
export type Step = readonly [key: string, ...phrases: string[]];

export interface Scene {
  readonly name: string;
  readonly markup: string;
  /** Runs in the page once the markup is there, where each id is a global. */
  readonly script?: string;
  /** They start from a button just before the markup. */
  readonly steps: readonly Step[];
}

/** Orca says this of something that takes a click or the focus and has no role. */
const noise = 'clickable';

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** Punctuation and pauses do not count. */
function timesSaid(phrase: string, heard: readonly string[]): number {
  const [wanted, said] = [wordsOf(phrase), wordsOf(heard.join(' '))];
  return said.filter((_, start) => wanted.every((word, at) => said[start + at] === word)).length;
}

export function hasAll(phrases: readonly string[], heard: readonly string[]): boolean {
  return phrases.every((phrase) => timesSaid(phrase, heard) > 0);
}

export function faultsIn(phrases: readonly string[], heard: readonly string[]): string[] {
  const faults = phrases.flatMap((phrase) => {
    const times = timesSaid(phrase, heard);
    if (times === 1) return [];
    return times === 0 ? `did not say "${phrase}"` : `said "${phrase}" ${times} times`;
  });
  return timesSaid(noise, heard) > 0 ? [...faults, `said "${noise}"`] : faults;
}
