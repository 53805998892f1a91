import { rowLinks } from '../../collection/row-link.js';
import { keepAttributes } from '../../dom/keep-attributes.js';
import { lendAttributes, type AttributeValues } from '../../dom/lend-attributes.js';
import type { WordsController } from '../../i18n/words-controller.js';
import { allLines, type Line } from '../../virtual/line.js';
import { ItemLink } from './item-link.js';
import { filledIndex, rowElement, type ListContext } from './list-context.js';

interface AttributesOwner extends ListContext {
  readonly focus: { readonly tabStop: Line | undefined; readonly isInside: boolean };
  readonly words: WordsController;
}

interface Applied {
  readonly link: ItemLink;
  readonly box: HTMLElement;
  /** What the attributes were worked out from, to tell when they are out of date. */
  readonly inputs: string;
  readonly attributes: AttributeValues;
  readonly boxAttributes: AttributeValues;
  readonly lend: typeof lendAttributes;
}

function withoutValues(values: AttributeValues): AttributeValues {
  return Object.fromEntries(Object.keys(values).map((name) => [name, null]));
}

function askToUpdate(element: Element): void {
  if (element.localName === 'u-listitem')
    (element as { requestUpdate?: () => void }).requestUpdate?.();
}

/** Gives rows the attributes that assistive technology, the keyboard and CSS go by. */
export class RowAttributes {
  readonly #list: AttributesOwner;
  #applied = new Map<HTMLElement, Applied>();
  #version = 0;

  constructor(list: AttributesOwner) {
    this.#list = list;
  }

  /** Has the next `apply()` look at every row, and not only at those that are new. */
  invalidate(): void {
    this.#version++;
  }

  apply(): void {
    const { source } = this.#list.layout;
    const [before, tabStop] = [this.#applied, this.#list.focus.tabStop];
    this.#applied = new Map();
    for (const row of allLines(source)) {
      const [element, isRetained] = [rowElement(row), source.retainedLines.includes(row)];
      const inputs = [this.#version, row.index, row === tabStop, isRetained].join();
      const known = before.get(element);
      before.delete(element);
      const isUpToDate = known?.inputs === inputs && known.link.row === row;
      this.#applied.set(
        element,
        isUpToDate ? known : this.#write(row, inputs, row === tabStop, isRetained),
      );
    }
    for (const [element, applied] of before) this.#clear(element, applied);
  }

  #write(row: Line, inputs: string, isTabStop: boolean, isRetained: boolean): Applied {
    const list = this.#list;
    const { data, layout, words } = list;
    const [element, link, kind] = [rowElement(row), new ItemLink(list, row), list.kind()];
    const selected = data.selection.mode !== 'none' && data.selection.has(row.index);
    const attributes = {
      ...kind.attributesOf(row, isTabStop),
      'aria-disabled': data.isDisabledByModel(row.index) && 'true',
      'aria-busy': !!row.isPlaceholder && 'true',
      'aria-label': !!row.isPlaceholder && !layout.source.belongsToPage && words.get('busy'),
    };
    // A list item chooses its own value set, since it also knows when it is pressed.
    const showsState = kind.showsStates === true || element.localName === 'u-listitem';
    const boxAttributes = {
      'data-u-state': !showsState && this.#stateOf(link, selected),
      'data-expanded': link.fills,
      'data-dragged': row.index === data.dragged.first,
      'data-away': isRetained,
      inert: filledIndex(layout) >= 0 && !link.fills,
    };
    // A row that the list drew is drawn again after a morph, and is left out of a copy.
    const lend = layout.source.belongsToPage ? keepAttributes : lendAttributes;
    lend(element, attributes);
    lend(row.box, boxAttributes);
    rowLinks.set(element, link);
    askToUpdate(element);
    return { link, box: row.box, inputs, attributes, boxAttributes, lend };
  }

  #stateOf(link: ItemLink, selected: boolean): string | false {
    const { disabled } = link;
    const current = link.current && !link.selectMode;
    if (!current && !selected) return disabled && 'disabled';
    if (disabled) return 'selected-disabled';
    return current && this.#list.focus.isInside ? 'focused' : 'selected';
  }

  #clear(element: HTMLElement, { link, box, attributes, boxAttributes, lend }: Applied): void {
    // Leave a row that is in another list by now, or that waits to be recycled.
    const isSpare = box.slot === this.#list.kind().holder.boxSlot && !box.parentNode;
    if (rowLinks.get(element) !== link || isSpare) return;
    rowLinks.delete(element);
    lend(element, withoutValues(attributes));
    if (!this.#applied.has(box)) lend(box, withoutValues(boxAttributes));
    askToUpdate(element);
  }
}
