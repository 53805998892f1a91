import { IndexSet } from '../../collection/index-set.js';
import { readerFor } from '../../collection/item-reader.js';
import type { ListModel } from '../../collection/items.js';
import type { ListCore } from './list-core.js';
import { DelegateRows } from '../../virtual/recycled-lines.js';
import { childRowsOf, PageRows } from '../../virtual/page-lines.js';
import { Painters } from './rows/painters.js';
import { allRows, hasSelectedText, type RowSource } from '../../virtual/line.js';

function sameMembers(first: readonly unknown[], second: readonly unknown[]): boolean {
  return first.length === second.length && first.every((member, at) => member === second[at]);
}

/** Takes a list's model and delegates in, and carries rows and marks over to the new model. */
export class ModelLoader {
  source: RowSource;

  readonly #list: ListCore;
  readonly #painters: Painters;
  /** Everything that the rows were last drawn from. */
  #inputs: unknown[] = [];
  readonly #seenChildren = new WeakSet<Element>();

  constructor(list: ListCore) {
    this.#list = list;
    this.#painters = new Painters(list.host);
    this.source = new PageRows(list.host, () => list.data.items, false);
  }

  /** Gives a function from a rendered row's old index to its new one, or to -1. */
  load(): (index: number) => number {
    const { host, data, sections } = this.#list;
    const { row: paint, heading } = this.#painters;
    const disabledOf = host.disabledOf || (this.#painters.disabledField ?? '');
    data.disabledOf = readerFor(host, 'disabledOf', disabledOf);
    const model = host.model ?? childRowsOf(host);
    const inputs = [
      ...(host.model === undefined
        ? (model as Element[])
        : [typeof model === 'number' || model.length]),
      ...[
        host.modelVersion,
        host.keyOf,
        host.sectionOf,
        host.delegate,
        host.sectionDelegate,
        paint,
        heading,
      ],
    ];
    if (sameMembers(inputs, this.#inputs)) return (index) => index;
    this.#inputs = inputs;

    sections.configure(readerFor(host, 'sectionOf', host.sectionOf), heading);
    const moves = this.#carryOver(model);
    this.#chooseSource();
    if (host.model === undefined) this.#adoptMarkup(model as Element[]);
    return (index) => moves.get(index) ?? -1;
  }

  #carryOver(model: ListModel): Map<number, number> {
    const { host, data, layout } = this.#list;
    const rows = allRows(this.source);
    const [oldCount, oldCurrent] = [data.items.count, data.current.first];
    data.load(model, readerFor(host, 'keyOf', host.keyOf));

    const { items } = data;
    const found = items.locate(
      rows.map(({ key }) => key),
      rows.map(({ index }) => index),
    );
    // With no keys, an item that is replaced among others that stay is taken to be a changed copy.
    const othersStay = oldCount === 1 || found.some((index) => index >= 0);
    const staysPut = !host.keyOf && items.count === oldCount && othersStay;
    const taken = new Set<number>();
    const moves = rows.map(({ index: from }, at) => {
      const index = found[at] ?? -1;
      const to = index < 0 && staysPut && !found.includes(from) ? from : index;
      const isFree = !taken.has(to);
      taken.add(to);
      return { from, to: isFree ? to : -1 };
    });

    const inFlow = moves.slice(0, this.source.rows.length);
    const before = inFlow.findLast(({ from, to }) => from < oldCurrent && to >= 0);
    const isNear = before && oldCurrent <= layout.range.end;
    if (oldCurrent >= 0) data.replaceCurrent(isNear ? before.to + 1 : oldCurrent);
    layout.renumber(items.count, inFlow);
    this.source.renumber(moves.map(({ to }) => to));
    return new Map(moves.map(({ from, to }) => [from, to]));
  }

  #chooseSource(): void {
    const list = this.#list;
    const { host } = list;
    const paint = this.#painters.row;
    const isVirtual = host.model !== undefined;
    const { source } = this;
    if (
      source instanceof DelegateRows
        ? source.paint === paint
        : !paint && source.isVirtual === isVirtual
    )
      return;

    source.release();
    const items = (): ListCore['data']['items'] => list.data.items;
    this.source = paint
      ? new DelegateRows(
          {
            host,
            items,
            keeps: (row): boolean =>
              list.focus.holds(row) ||
              row.index === list.data.dragged.first ||
              (host.selectByMouse && hasSelectedText(row)),
            headingFor: (row): HTMLElement | undefined => list.sections.headingFor(row),
          },
          paint,
        )
      : new PageRows(host, items, isVirtual);
  }

  /** A plain child starts selected, or filling the view, if its markup says so. */
  #adoptMarkup(children: readonly Element[]): void {
    const { host, data, selectionMode } = this.#list;
    const { selection, filled, items } = data;
    const newWith = (attribute: string): number[] =>
      children.flatMap((child, index) =>
        !this.#seenChildren.has(child) && child.hasAttribute(attribute) ? index : [],
      );
    const [selected, [expanded]] = [newWith('selected'), newWith('expanded')];
    for (const child of children) this.#seenChildren.add(child);
    if (selected.length > 0 && selectionMode !== 'none') {
      selection.set(selection.indexes.with(IndexSet.of(selected)), items);
    }
    if (expanded !== undefined && host.expansionMode === 'fill') filled.set(expanded, items);
  }
}
