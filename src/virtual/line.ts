import type { RowRange } from './line-window.js';

/** A rendered row. */
export interface Row {
  index: number;
  key: unknown;
  /** The child of the list that the row takes its room in. */
  box: HTMLElement;
  /** The heading before it, if the list made one. */
  heading?: HTMLElement;
  /** False once its content has changed. */
  isMeasured: boolean;
  /** Set while the delegate draws the row. */
  drawing?: 'same-item' | 'another-item';
}

/** Where the rows of a list come from. */
export interface RowSource {
  /** Those in the flow, in order. A framework may not have caught up with the range yet. */
  readonly rows: readonly Row[];
  /** Those that are kept out of the flow, for the focus or a drag. */
  readonly awayRows: readonly Row[];
  /** False if every row is always there. */
  readonly isVirtual: boolean;
  show(range: RowRange): void;
  /** Takes a new model, in which the rows, then the away rows, have these indexes, or -1. */
  renumber(indexes: readonly number[]): void;
  release(): void;
}

/** The element of a row that has its role and takes the focus: its list item, if it has one. */
export function faceOf({ box }: Row): HTMLElement {
  const item = box.localName === 'u-listitem' ? null : box.querySelector<HTMLElement>('u-listitem');
  return item && !box.contains(item.closest('u-list-view')) ? item : box;
}

export function isMarkedDisabled(row: Row): boolean {
  return faceOf(row).hasAttribute('disabled');
}

export function allRows({ rows, awayRows }: RowSource): Row[] {
  return [...rows, ...awayRows];
}

export function hasSelectedText({ box }: Row): boolean {
  const selection = box.ownerDocument.getSelection();
  return selection?.type === 'Range' && selection.containsNode(box, true);
}
