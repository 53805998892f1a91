import { IndexSet } from '../../collection/index-set.js';
import type { RowLink, RowState } from '../../collection/row-link.js';
import type { ListCore } from './list-core.js';
import { allRows, faceOf, type Row } from '../../virtual/line.js';

/** Keeps the state of a `<u-listitem>` with the item that its row shows. */
export class ItemLink implements RowLink {
  readonly list: ListCore;
  readonly row: Row;

  constructor(list: ListCore, row: Row) {
    this.list = list;
    this.row = row;
  }

  get key(): unknown {
    return this.row.key;
  }

  get index(): number {
    return this.row.index;
  }

  get selectMode(): boolean {
    return this.list.host.selectMode;
  }

  get dragMode(): boolean {
    return this.list.host.dragMode;
  }

  get disabled(): boolean {
    return this.list.host.disabled || this.list.data.isDisabled(this.index);
  }

  get selectByMouse(): boolean {
    return this.list.host.selectByMouse;
  }

  get horizontal(): boolean {
    return this.list.host.orientation === 'horizontal';
  }

  get current(): boolean {
    return this.index === this.list.data.current.first;
  }

  get fills(): boolean {
    return this.index === this.list.filledRow.index;
  }

  get<Name extends keyof RowState>(name: Name): RowState[Name] | undefined {
    const { data, host, selectionMode } = this.list;
    const state: Partial<RowState> = { ...data.stateOf(this.index) };
    if (selectionMode !== 'none') state.selected = data.selection.indexes.has(this.index);
    const fills = this.index === data.filled.first;
    if (fills || host.expansionMode === 'fill') state.expanded = fills;
    return state[name];
  }

  set<Name extends keyof RowState>(name: Name, value: RowState[Name]): boolean {
    const { drawing } = this.row;
    // What a template sets as it draws another item is only that item's default.
    if (drawing === 'another-item') return false;
    if (this.get(name) !== value) {
      if (name === 'selected') this.#select(value === true);
      else if (name === 'expanded') this.#expand(value === true);
      else this.#swipe(value as RowState['swiped']);
      this.list.changed();
    }
    return !drawing;
  }

  #select(selected: boolean): void {
    const { data, selectionMode } = this.list;
    const [all, own] = [data.selection.indexes, IndexSet.of([this.index])];
    if (selectionMode === 'none') data.changeState(this.index, { selected });
    else if (!selected) data.selection.set(all.without(this.index), data.items);
    else data.selection.set(selectionMode === 'single' ? own : all.with(own), data.items);
  }

  #expand(expanded: boolean): void {
    const { data, host, source } = this.list;
    if (host.expansionMode === 'fill' || this.index === data.filled.first) {
      data.filled.set(expanded ? this.index : -1, data.items);
      return;
    }
    if (expanded && host.expansionMode === 'single') {
      data.changeEveryState({ expanded: false });
      // A row may be expanded by its markup, of which the list has no note.
      for (const row of allRows(source)) {
        if (faceOf(row).hasAttribute('expanded')) data.changeState(row.index, { expanded: false });
      }
    }
    data.changeState(this.index, { expanded });
  }

  #swipe(swiped: RowState['swiped']): void {
    const { data } = this.list;
    if (swiped !== 'none') data.changeEveryState({ swiped: 'none' });
    data.changeState(this.index, { swiped });
  }
}
