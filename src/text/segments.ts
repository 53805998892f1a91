export type Span = readonly [start: number, end: number];

export type SelectionMode = 'select-characters' | 'select-words';

/** The fixed end of a selection, and the end that the cursor is at. */
export interface TextSelection {
  readonly anchor: number;
  readonly cursor: number;
}

/** Segmenting this many characters to each side is enough, and keeps a huge text cheap. */
const reach = 500;

const emoji = /\p{Extended_Pictographic}|\p{Regional_Indicator}/u;
const rightToLeft =
  /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** The word, or the user's idea of a character, that includes a position. */
export function segmentAt(
  text: string,
  position: number,
  granularity: 'word' | 'grapheme',
): { span: Span; isWord: boolean } | undefined {
  const from = Math.max(0, position - reach);
  const segments = new Intl.Segmenter([], { granularity }).segment(
    text.slice(from, position + reach),
  );
  // WebKit's containing() takes in the segment before an emoji too.
  const found = [...segments].findLast(({ index }) => index <= position - from);
  if (!found || position >= text.length) return undefined;
  const start = from + found.index;
  const isWord = /[\p{L}\p{N}]/u.test(found.segment) || emoji.test(found.segment);
  return { span: [start, start + found.segment.length], isWord };
}

/** The word or emoji that touches a position, the following one first. */
export function wordAt(text: string, position: number): Span | undefined {
  return [position, position - 1]
    .map((each) => segmentAt(text, each, 'word'))
    .find((segment) => segment?.isWord)?.span;
}

/** Takes the cursor to a position, and widens the selection to whole words at both ends. */
export function extendByWords(
  text: string,
  { anchor, cursor }: TextSelection,
  position: number,
): TextSelection {
  const [first, last] = wordAt(text, anchor) ?? [anchor, anchor];
  const [start, end] = segmentAt(text, position, 'word')?.span ?? [position, position];
  const isForward = position > anchor || (position === anchor && cursor < anchor);
  if (!isForward) return { anchor: last, cursor: start };
  return { anchor: first, cursor: start === position ? start : end };
}

export function hasRightToLeft(text: string): boolean {
  return rightToLeft.test(text);
}

/** Whether the first letter is of a right-to-left script. With no letter, there is no answer. */
export function readsRightToLeft(text: string): boolean | undefined {
  const [letter] = /[\p{L}\u200e\u200f]/u.exec(text) ?? [];
  return letter === undefined ? undefined : rightToLeft.test(letter);
}

export function spanOf({ anchor, cursor }: TextSelection): Span {
  return [Math.min(anchor, cursor), Math.max(anchor, cursor)];
}
