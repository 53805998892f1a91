import { IndexSet } from '../../collection/index-set.js';
import { readerFor, reportThrown, type ItemFunction } from '../../collection/item-reader.js';
import type { Items, ListModel } from '../../collection/items.js';
import { lengthNames } from '../../dom/along-axis.js';
import { sameItems } from '../../util/same-items.js';
import { listStart } from '../../virtual/anchor.js';
import { allLines, type Line } from '../../virtual/line.js';
import { childLinesOf, PageLines } from '../../virtual/page-lines.js';
import { RecycledLines } from '../../virtual/recycled-lines.js';
import {
  functionRenderer,
  soleFieldOf,
  templateRenderer,
  type Renderer,
} from '../../virtual/renderers.js';
import type { ListContext } from './list-context.js';
import { movesOf, successorOf } from './row-moves.js';
import type { RowSupply } from './row-supply.js';

interface ModelProperties {
  readonly model: ListModel | undefined;
  readonly dataSource: unknown;
  readonly delegate?: ItemFunction | undefined;
  readonly keyOf: string | ItemFunction;
  readonly disabledOf: string | ItemFunction;
}

interface LoaderOwner extends ListContext<ModelProperties> {
  readonly supply: RowSupply;
  readonly focus: {
    readonly isInside: boolean;
    holds(row: Line): boolean;
    cameFrom(row: Line): boolean;
  };
}

function hasSelectedText({ box }: Line): boolean {
  const selection = box.ownerDocument.getSelection();
  return selection?.type === 'Range' && selection.containsNode(box, true);
}

/** Reads a list's model, delegates and templates, and carries its rows over to a new model. */
export class ModelLoader {
  readonly #list: LoaderOwner;
  // One renderer serves every function, since an inline one is new on each render of its parent.
  readonly #byDelegate = functionRenderer((item, index) => this.#list.host.delegate?.(item, index));
  readonly #seenChildren = new WeakSet<Element>();
  /** Everything that the rows were last drawn from. */
  #inputs: unknown[] = [];
  #lastRowRenderer?: Renderer;

  constructor(list: LoaderOwner) {
    this.#list = list;
  }

  /** Gives a function from a rendered row's old index to its new one, or nothing if no row has changed. */
  load(): ((index: number) => number) | undefined {
    const { host, data, supply, kind } = this.#list;
    const ownInputs = kind().read?.() ?? [];
    const hasData = host.model !== undefined || !!host.dataSource || !kind().takesChildren;
    const given = hasData ? this.#givenRenderer() : undefined;
    const renderer = kind().rendererFor?.(given) ?? given;
    data.disabledOf = readerFor(host, 'disabledOf', host.disabledOf || this.#disabledField());
    data.storeClass = kind().storeClass;
    const children = hasData ? undefined : childLinesOf(host);

    const hasNewRows = supply.load(host.model ?? children ?? [], children);
    const inputs = [host.keyOf, host.delegate, renderer, ...ownInputs];
    if (!hasNewRows && sameItems(inputs, this.#inputs)) return undefined;
    this.#inputs = inputs;

    const moves = this.#carryOver(supply.items(data.items));
    this.#chooseSource(renderer, hasData);
    if (children) this.#adoptMarkup(children);
    return (index) => moves.get(index) ?? -1;
  }

  #givenRenderer(): Renderer | undefined {
    const { host } = this.#list;
    if (host.delegate) return this.#byDelegate;
    const template = this.#template(':not([slot])');
    return template ? templateRenderer(template, host, 'item') : undefined;
  }

  /** The field, if any, that the rows' template binds its list item's `disabled` to. */
  #disabledField(): string {
    const template = this.#list.host.delegate ? null : this.#template(':not([slot])');
    const binding = template?.content.querySelector('u-listitem')?.getAttribute('disabled');
    return soleFieldOf(binding ?? '') ?? '';
  }

  #template(selector: string): HTMLTemplateElement | null {
    return this.#list.host.querySelector(`:scope > template${selector}`);
  }

  #carryOver(items: Items): Map<number, number> {
    const { host, data, layout, focus } = this.#list;
    const rows = allLines(layout.source);
    const [oldItems, oldCurrent] = [data.items, data.current.first];
    data.load(items);

    const moves = movesOf(rows, oldItems, items, !!host.keyOf);
    const inFlow = moves.slice(0, layout.source.lines.length);
    const goesToStart = oldItems.count > 0 && items.query !== oldItems.query;
    // The collection has held the focus itself while it had no rows.
    const awaitsFocus = oldItems.count === 0 && !!host.dataSource && focus.isInside;
    if (goesToStart && oldCurrent >= 0 && !items.isLoaded(data.current.first)) data.current.set(-1);
    if ((oldCurrent >= 0 || awaitsFocus) && data.current.first < 0) {
      const next =
        goesToStart || awaitsFocus ? 0 : successorOf(oldCurrent, inFlow, layout.range.end);
      data.current.set(Math.min(next, items.count - 1));
    }
    layout.renumber(items.count, inFlow);
    if (goesToStart) layout.setTarget(listStart);
    layout.source.renumber?.(moves.map(({ to }) => to));
    return new Map(moves.map(({ from, to }) => [from, to]));
  }

  #chooseSource(renderer: Renderer | undefined, isVirtual: boolean): void {
    const { host, data, layout, focus, kind } = this.#list;
    if (renderer === this.#lastRowRenderer && layout.source.isVirtual === isVirtual) return;
    this.#lastRowRenderer = renderer;
    layout.source.release?.();
    const keys = (): Items => data.items;
    layout.source = renderer
      ? new RecycledLines({
          host,
          holder: kind().holder,
          keys,
          draw: (box, index): void => renderer(box, data.items.at(index), index),
          drawPlaceholder: kind().showsStates
            ? undefined
            : (box, index): void => this.#drawPlaceholder(box, index),
          onDrawError: (index, error): void => reportThrown(host, 'delegate', index, error),
          keeps: (row): boolean =>
            focus.holds(row) ||
            focus.cameFrom(row) ||
            row.index === data.dragged.first ||
            (host.selectByMouse && hasSelectedText(row)),
          headingFor: (row): HTMLElement | undefined => kind().headingFor?.(row),
        })
      : new PageLines(host, keys, isVirtual);
  }

  /** It takes the room that the row is expected to. */
  #drawPlaceholder(box: HTMLElement, index: number): void {
    const { sizes, axis } = this.#list.layout;
    box.toggleAttribute('data-placeholder', true);
    box.style.cssText = sizes.set ? `${lengthNames[axis.name]}:${sizes.sizeOf(index)}px` : '';
  }

  /** A plain child starts selected, or filling the view, if its markup says so. */
  #adoptMarkup(children: readonly Element[]): void {
    const { host, data } = this.#list;
    const { selection, filled } = data;
    const newWith = (attribute: string): number[] =>
      children.flatMap((child, index) =>
        !this.#seenChildren.has(child) && child.hasAttribute(attribute) ? index : [],
      );
    const [selected, [expanded]] = [newWith('selected'), newWith('expanded')];
    for (const child of children) this.#seenChildren.add(child);
    if (selected.length > 0 && selection.mode !== 'none') selection.add(IndexSet.of(selected));
    if (expanded !== undefined && host.expansionMode === 'fill') filled.set(expanded);
  }
}
