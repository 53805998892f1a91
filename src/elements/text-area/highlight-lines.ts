// Highlights as data: where they are after an edit, and how they cut a text into pieces.
import { positionAfter, wholeCharacter, type Edit } from '../../text/edit.js';
import { clamp } from '../../util/range.js';

/** A stretch of a text area's text. One with a `name` is the part `highlight-` and that name. */
export interface TextHighlight {
  readonly start: number;
  readonly end: number;
  readonly name?: string;
}

/** A stretch of one line, and the parts of the highlights that cover it. */
export type Piece = readonly [text: string, parts: string];

export function isHighlight(item: unknown): item is TextHighlight {
  const { start, end } = Object(item) as Partial<TextHighlight>;
  return Number.isInteger(start) && Number.isInteger(end);
}

/** Text that is typed at either end of a highlight stays outside it. */
export function afterEdit(highlights: readonly TextHighlight[], edit: Edit): TextHighlight[] {
  const { at, removed, inserted } = edit;
  const removedEnd = at + removed.length;
  const moved = (position: number): number =>
    positionAfter(position, at, removedEnd, inserted.length);
  return highlights
    .map(({ start, end, name }) => ({
      start: start >= at ? moved(Math.max(start, removedEnd)) : start,
      end: end <= removedEnd ? Math.min(end, at) : moved(end),
      name,
    }))
    .filter(({ start, end }) => start < end);
}

function partsOf({ name }: TextHighlight): string {
  return name ? `highlight-${name.replace(/\s+/g, '-')}` : 'highlight';
}

/** Cuts a text into lines, and those wherever a highlight starts or ends. Highlights may overlap. */
export function linesOf(text: string, highlights: readonly TextHighlight[]): Piece[][] {
  const within = (position: number, direction: 1 | -1): number =>
    wholeCharacter(text, clamp(position, 0, text.length), direction);
  const edges = highlights
    .filter(({ start, end }) => start < end)
    .flatMap((highlight) => [
      { at: within(highlight.start, -1), part: partsOf(highlight), change: 1 },
      { at: within(highlight.end, 1), part: partsOf(highlight), change: -1 },
    ])
    .sort((first, second) => first.at - second.at);

  const lines: Piece[][] = [[]];
  const open = new Map<string, number>();
  let position = 0;
  for (const { at, part, change } of [...edges, { at: text.length, part: '', change: 0 }]) {
    const parts = [...open.keys()].join(' ');
    for (const [index, piece] of text.slice(position, at).split('\n').entries()) {
      if (index > 0) lines.push([]);
      if (piece) lines.at(-1)?.push([piece, parts]);
    }
    position = at;
    const count = (open.get(part) ?? 0) + change;
    if (count > 0) open.set(part, count);
    else open.delete(part);
  }
  return lines;
}
