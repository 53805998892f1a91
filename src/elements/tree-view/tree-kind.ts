import { html, nothing, render } from 'lit';
import { TypeAhead } from '../../a11y/type-ahead.js';
import { fieldOf, readerFor, textOf, type ItemFunction } from '../../collection/item-reader.js';
import { isControl } from '../../collection/row-link.js';
import type { Rows } from '../../collection/rows.js';
import type { StoreClass } from '../../collection/selection-model.js';
import { TreeChecks } from '../../collection/tree-checks.js';
import { elementsWithin } from '../../dom/event-path.js';
import { hasModifier, inlineArrows } from '../../dom/keys.js';
import type { AttributeValues } from '../../dom/lend-attributes.js';
import { rowRootOf } from '../../virtual/box-holder.js';
import { allLines, type Line } from '../../virtual/line.js';
import { functionRenderer, type Renderer } from '../../virtual/renderers.js';
import { renderIcon } from '../icon/on-demand.js';
import type { CollectionParts } from '../list-view/collection-view.js';
import type { CollectionKind } from '../list-view/list-context.js';
import type { Branches } from './branches.js';
import { holder, rowStyles } from './tree-view.styles.js';

interface TreeProperties {
  readonly textOf: string | ItemFunction;
  readonly iconOf: string | ItemFunction;
}

const labelFields = ['text', 'name', 'title', 'label'];

/** Type-ahead looks this many rows ahead, so that a key press in a huge tree is answered at once. */
const searchedRows = 20_000;

function usualLabelOf(item: unknown): unknown {
  if (Object(item) !== item) return item;
  return labelFields.map((field) => fieldOf(item, field)).find((label) => label !== undefined);
}

/** What only a tree has: the arrow, indent and check box of each row, and its keys. */
export class TreeKind implements CollectionKind {
  readonly holder = holder;

  readonly #tree: CollectionParts<TreeProperties>;
  readonly #branches: Branches;
  readonly #typeAhead = new TypeAhead();
  readonly #byLabel = functionRenderer((item, index) => this.#labelOf(item, index));

  constructor(tree: CollectionParts<TreeProperties>, branches: Branches) {
    this.#tree = tree;
    this.#branches = branches;
  }

  get rows(): Rows {
    return this.#branches.rows;
  }

  get storeClass(): StoreClass | undefined {
    return this.#cascades ? TreeChecks : undefined;
  }

  read(): unknown[] {
    return [this.#tree.host.textOf, ...this.#branches.read('children')];
  }

  rendererFor(given: Renderer | undefined): Renderer {
    return given ?? this.#byLabel;
  }

  attributesOf({ index }: Line, isTabStop: boolean): AttributeValues {
    const { host, data } = this.#tree;
    const selects = data.selection.mode !== 'none';
    return {
      role: 'treeitem',
      tabindex: !host.disabled && (isTabStop ? 0 : -1),
      ...this.#branches.attributesOf(index),
      'aria-selected': selects && !host.selectMode && this.#checkedAt(index),
      'aria-checked': host.selectMode && this.#checkedAt(index),
    };
  }

  onRender(): void {
    for (const row of allLines(this.#tree.layout.source)) {
      row.box.style.setProperty('--_tree-level', `${this.#branches.levelOf(row.index) - 1}`);
      if (!row.isPlaceholder) this.#drawMarks(row);
    }
  }

  onClick(event: MouseEvent, { index, box }: Line): boolean {
    const { data } = this.#tree;
    const inner = elementsWithin(event, box);
    const isOpen = this.#branches.isOpen(index);
    if (isOpen === undefined || inner.some(isControl)) return false;
    const isOnTwisty = inner.some((element) => element.matches('.twisty[data-open]'));
    // Where a click selects, it takes two to open.
    const isToggle =
      data.selection.mode === 'none' || (event.detail === 2 && !this.#tree.host.selectMode);
    if (isOnTwisty || isToggle) this.#branches.setOpen(index, !isOpen);
    return isOnTwisty;
  }

  onKey(event: KeyboardEvent, row: Line | undefined): boolean {
    const { host, data, input } = this.#tree;
    const index = data.current.first;
    const [origin] = event.composedPath() as [Element];
    if (!data.items.has(index) || (origin !== row?.box && !origin.matches('.window'))) return false;
    if (this.#branches.toggleByKey(event, index)) return true;

    const [back, forward] = inlineArrows(host);
    const hasChild = data.items.has(index + 1) && this.#branches.parentOf(index + 1) === index;
    let target: number;
    if (this.#typeAhead.takes(event)) target = this.#search(event, index);
    else if (hasModifier(event)) return false;
    else if (event.key === back) target = this.#branches.parentOf(index);
    else if (event.key === forward) target = hasChild ? index + 1 : -1;
    else return false;
    return target < 0 || input.moveTo(target, event);
  }

  get #cascades(): boolean {
    const { host, data } = this.#tree;
    return host.selectMode && data.selection.mode === 'multiple';
  }

  #checkedAt(index: number): string {
    const { selection } = this.#tree.data;
    return selection.store.isMixed?.(index) ? 'mixed' : String(selection.has(index));
  }

  #labelOf(item: unknown, index: number): string {
    const { host } = this.#tree;
    return textOf((readerFor(host, 'textOf', host.textOf) ?? usualLabelOf)(item, index));
  }

  #drawMarks({ box, index }: Line): void {
    const { host, data } = this.#tree;
    const iconName = textOf(readerFor(host, 'iconOf', host.iconOf)?.(data.items.at(index), index));
    const marks = html`
      <span class="twisty" data-open=${this.#branches.isOpen(index) ?? nothing}></span>
      ${host.selectMode ? html`<span class="check" data-checked=${this.#checkedAt(index)}></span>` : nothing}
      ${iconName ? renderIcon(host, iconName) : nothing}
      <slot></slot>
    `;
    render(marks, rowRootOf(box, rowStyles.cssText));
  }

  #search(event: KeyboardEvent, current: number): number {
    const { items } = this.#tree.data;
    const rowAt = (offset: number): number => (current + offset) % items.count;
    const labels = Array.from({ length: Math.min(items.count, searchedRows) }, (_, offset) =>
      items.isLoaded(rowAt(offset)) ? this.#labelOf(items.at(rowAt(offset)), rowAt(offset)) : '',
    );
    const found = this.#typeAhead.search(event, labels, 0);
    return found < 0 ? -1 : rowAt(found);
  }
}
