import type { RowLink, RowState } from '../../collection/row-link.js';
import { allLines, type Line } from '../../virtual/line.js';
import { filledIndex, rowElement, type ListContext } from './list-context.js';

/** Keeps the state of a `<u-listitem>` with the item that its row shows. */
export class ItemLink implements RowLink {
  readonly list: ListContext;
  readonly row: Line;

  constructor(list: ListContext, row: Line) {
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
    return !!this.list.host.dragMode;
  }

  get disabled(): boolean {
    return this.list.host.disabled || this.list.data.isDisabledByModel(this.index);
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
    return this.index === filledIndex(this.list.layout);
  }

  get<Name extends keyof RowState>(name: Name): RowState[Name] | undefined {
    const { data, host } = this.list;
    const state: Partial<RowState> = { ...data.stateOf(this.index) };
    if (data.selection.mode !== 'none') state.selected = data.selection.has(this.index);
    const fills = this.index === data.filled.first;
    if (fills || host.expansionMode === 'fill') state.expanded = fills;
    return state[name];
  }

  set<Name extends keyof RowState>(name: Name, value: RowState[Name]): boolean {
    const { drawing } = this.row;
    // What a template sets as it draws another item is only that item's default.
    if (drawing === 'another-key') return false;
    if (this.get(name) !== value) {
      if (name === 'selected') this.#select(value === true);
      else if (name === 'expanded') this.#expand(value === true);
      else this.#swipe(value as RowState['swiped']);
      this.list.host.requestUpdate();
    }
    return !drawing;
  }

  #select(selected: boolean): void {
    const { data } = this.list;
    if (data.selection.mode === 'none') data.changeState(this.index, { selected });
    else data.selection.setSelected(this.index, selected);
  }

  #expand(expanded: boolean): void {
    const { data, host, layout } = this.list;
    if (host.expansionMode === 'fill' || this.index === data.filled.first) {
      data.filled.set(expanded ? this.index : -1);
      return;
    }
    if (expanded && host.expansionMode === 'single') {
      data.changeEveryState({ expanded: false });
      // A row may be expanded by its markup, which the list has not recorded.
      for (const row of allLines(layout.source)) {
        if (rowElement(row).hasAttribute('expanded'))
          data.changeState(row.index, { expanded: false });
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
