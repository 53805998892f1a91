import type { IndexRange } from '../collection/index-set.js';
import type { Items } from '../collection/items.js';

/** The box of one item. It is a whole line, except in a grid, where several stand side by side. */
export interface Line {
  index: number;
  /** Identifies what the line shows, across changes of the model. */
  key: unknown;
  /** The element that takes the line's room. */
  box: HTMLElement;
  /** The heading before it, if the engine made one. */
  heading?: HTMLElement;
  /** False once its content has changed. */
  isMeasured: boolean;
  /** Whether its box only stands in for an item that has yet to load. */
  isPlaceholder?: boolean;
  /** Set while its content is being drawn. */
  drawing?: 'same-key' | 'another-key';
}

/** How many lines there are, and the key of each. */
export type LineKeys = Pick<Items, 'count' | 'keyAt' | 'isLoaded' | 'query'>;

/** Where the rendered lines come from. */
export interface LineSource {
  /** Those in the flow, in order. A framework may not have caught up with the range yet. */
  readonly lines: readonly Line[];
  /** Those outside the window that are kept, out of the flow, for the focus or a drag. */
  readonly retainedLines: readonly Line[];
  /** False if every line is always there. */
  readonly isVirtual: boolean;
  /** Whether the page renders the lines, and not the engine. */
  readonly belongsToPage: boolean;
  show(range: IndexRange): void;
  /** Takes a new model, in which `allLines()` have these indexes, or -1. */
  renumber?(indexes: readonly number[]): void;
  release?(): void;
}

export function allLines({ lines, retainedLines }: LineSource): Line[] {
  return [...lines, ...retainedLines];
}
