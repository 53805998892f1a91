import { rowLinks } from '../../collection/row-link.js';
import { lendAttributes, type AttributeValues } from '../../dom/lend-attributes.js';
import type { ListCore } from './list-core.js';
import { ItemLink } from './item-link.js';
import { allRows, faceOf, type Row } from '../../virtual/line.js';

interface Marked {
  readonly link: ItemLink;
  readonly box: HTMLElement;
  /** What the marks were last worked out from. */
  readonly basis: string;
  readonly faceMarks: AttributeValues;
  readonly boxMarks: AttributeValues;
}

function withoutValues(values: AttributeValues): AttributeValues {
  return Object.fromEntries(Object.keys(values).map((name) => [name, null]));
}

function askToUpdate(face: Element): void {
  if (face.localName === 'u-listitem') (face as { requestUpdate?: () => void }).requestUpdate?.();
}

/** Gives rows the attributes that assistive technology, the keyboard and CSS go by. */
export class RowMarks {
  readonly #list: ListCore;
  #marked = new Map<HTMLElement, Marked>();
  #version = 0;

  constructor(list: ListCore) {
    this.#list = list;
  }

  /** Has the next `apply()` look at every row, and not only at those that are new. */
  invalidate(): void {
    this.#version++;
  }

  apply(): void {
    const { source } = this.#list;
    const [before, tabStop] = [this.#marked, this.#list.focus.tabStop];
    this.#marked = new Map();
    for (const row of allRows(source)) {
      const [face, isAway] = [faceOf(row), source.awayRows.includes(row)];
      const basis = [this.#version, row.index, row === tabStop, isAway].join();
      const known = before.get(face);
      before.delete(face);
      const holds = known?.basis === basis && known.link.row === row;
      this.#marked.set(face, holds ? known : this.#mark(row, basis, row === tabStop, isAway));
    }
    for (const [face, marked] of before) this.#unmark(face, marked);
  }

  #mark(row: Row, basis: string, isTabStop: boolean, isAway: boolean): Marked {
    const list = this.#list;
    const { host, data, filledRow } = list;
    const [face, link] = [faceOf(row), new ItemLink(list, row)];
    const selects = list.selectionMode !== 'none';
    const selected = selects && data.selection.indexes.has(row.index);
    const faceMarks = {
      role: selects ? 'option' : 'listitem',
      tabindex: !host.disabled && (isTabStop ? 0 : -1),
      'aria-posinset': row.index + 1,
      'aria-setsize': data.items.count,
      'aria-selected': selects && String(selected),
      'aria-disabled': data.isDisabled(row.index) && 'true',
      'aria-current': !selects && link.current && 'true',
      'aria-description': list.sections.startingAt(row.index) || null,
    };
    const boxMarks = {
      // A list item chooses its own value set, since it also knows when it is pressed.
      'data-u-state': face.localName !== 'u-listitem' && this.#stateOf(link, selected),
      'data-expanded': link.fills,
      'data-dragged': row.index === data.dragged.first,
      'data-away': isAway,
      inert: filledRow.index >= 0 && !link.fills,
    };
    lendAttributes(face, faceMarks);
    lendAttributes(row.box, boxMarks);
    rowLinks.set(face, link);
    askToUpdate(face);
    return { link, box: row.box, basis, faceMarks, boxMarks };
  }

  #stateOf({ current, disabled }: ItemLink, selected: boolean): string | false {
    if (!current && !selected) return disabled && 'disabled';
    if (disabled) return 'selected-disabled';
    return current && this.#list.focus.isInside ? 'focused' : 'selected';
  }

  #unmark(face: HTMLElement, { link, box, faceMarks, boxMarks }: Marked): void {
    // It is a row of another list by now, or one of ours that waits to be recycled.
    const isSpare = box.slot === 'row' && !box.parentNode;
    if (rowLinks.get(face) !== link || isSpare) return;
    rowLinks.delete(face);
    lendAttributes(face, withoutValues(faceMarks));
    if (!this.#marked.has(box)) lendAttributes(box, withoutValues(boxMarks));
    askToUpdate(face);
  }
}
