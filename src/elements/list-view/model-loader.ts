import { IndexSet } from '../../collection/index-set.js';
import { readerFor, reportThrown, type ItemFunction } from '../../collection/item-reader.js';
import type { Items, ListModel } from '../../collection/items.js';
import { sameItems } from '../../util/same-items.js';
import { allLines, type Line } from '../../virtual/line.js';
import { childLinesOf, PageLines } from '../../virtual/page-lines.js';
import { RecycledLines } from '../../virtual/recycled-lines.js';
import {
  functionRenderer,
  soleFieldOf,
  templateRenderer,
  type Renderer,
} from '../../virtual/renderers.js';
import type { SectionHeadings } from '../../virtual/section-headings.js';
import type { ListContext } from './list-context.js';
import { holders } from './rows.styles.js';

interface ModelProperties {
  readonly model: ListModel | undefined;
  readonly delegate: ItemFunction | undefined;
  readonly sectionDelegate: ItemFunction | undefined;
  readonly keyOf: string | ItemFunction;
  readonly sectionOf: string | ItemFunction;
  readonly disabledOf: string | ItemFunction;
}

interface LoaderOwner extends ListContext<ModelProperties> {
  readonly headings: SectionHeadings;
  readonly focus: { holds(row: Line): boolean };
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
  readonly #bySectionDelegate = functionRenderer((name, index) => {
    const { host } = this.#list;
    return host.sectionDelegate ? host.sectionDelegate(name, index) : name;
  });
  readonly #seenChildren = new WeakSet<Element>();
  /** Everything that the rows were last drawn from. */
  #inputs: unknown[] = [];
  #lastRowRenderer?: Renderer;
  #lastHeadingRenderer?: Renderer;

  constructor(list: LoaderOwner) {
    this.#list = list;
  }

  /** Has the next `load()` read the model again, since an array may have changed in place. */
  invalidate(): void {
    this.#inputs = [];
  }

  /** Gives a function from a rendered row's old index to its new one, or to -1. */
  load(): (index: number) => number {
    const { host, data, headings } = this.#list;
    const [rowRenderer, headingRenderer] = [this.#rowRenderer(), this.#headingRenderer()];
    data.disabledOf = readerFor(host, 'disabledOf', host.disabledOf || this.#disabledField());
    const children = host.model === undefined ? childLinesOf(host) : undefined;
    const model = host.model ?? children ?? [];
    const inputs = [
      ...(children ?? [typeof model === 'number' || model.length]),
      ...[host.keyOf, host.sectionOf, host.delegate, host.sectionDelegate],
      ...[rowRenderer, headingRenderer],
    ];
    if (sameItems(inputs, this.#inputs)) return (index) => index;
    this.#inputs = inputs;

    const sectionOf = readerFor(host, 'sectionOf', host.sectionOf);
    this.#useForHeadings(headingRenderer);
    headings.setSections(sectionOf && ((index): unknown => sectionOf(data.items.at(index), index)));
    const moves = this.#carryOver(model);
    this.#chooseSource(rowRenderer, !children);
    if (children) this.#adoptMarkup(children);
    return (index) => moves.get(index) ?? -1;
  }

  #rowRenderer(): Renderer | undefined {
    const { host } = this.#list;
    if (host.model === undefined) return undefined;
    if (host.delegate) return this.#byDelegate;
    const template = this.#template(':not([slot])');
    return template ? templateRenderer(template, host, 'item') : undefined;
  }

  #headingRenderer(): Renderer {
    const { host } = this.#list;
    const template = host.sectionDelegate ? null : this.#template('[slot=section]');
    return template ? templateRenderer(template, host, 'section') : this.#bySectionDelegate;
  }

  #useForHeadings(renderer: Renderer): void {
    if (renderer === this.#lastHeadingRenderer) return;
    this.#lastHeadingRenderer = renderer;
    const { host, headings } = this.#list;
    headings.setRenderer((box, name, index) => {
      // ARIA allows a list no children but its items, so the first row names the section instead.
      box.ariaHidden = 'true';
      try {
        renderer(box, name, index);
      } catch (error) {
        reportThrown(host, 'sectionDelegate', index, error);
      }
    });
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

  #carryOver(model: ListModel): Map<number, number> {
    const { host, data, layout } = this.#list;
    const rows = allLines(layout.source);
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

    const inFlow = moves.slice(0, layout.source.lines.length);
    const before = inFlow.findLast(({ from, to }) => from < oldCurrent && to >= 0);
    const isNear = before && oldCurrent <= layout.range.end;
    const successor = Math.min(isNear ? before.to + 1 : oldCurrent, items.count - 1);
    if (oldCurrent >= 0 && data.current.first < 0) data.current.set(successor);
    layout.renumber(items.count, inFlow);
    layout.source.renumber?.(moves.map(({ to }) => to));
    return new Map(moves.map(({ from, to }) => [from, to]));
  }

  #chooseSource(renderer: Renderer | undefined, isVirtual: boolean): void {
    const { host, data, layout, headings, focus } = this.#list;
    if (renderer === this.#lastRowRenderer && layout.source.isVirtual === isVirtual) return;
    this.#lastRowRenderer = renderer;
    layout.source.release?.();
    const keys = (): Items => data.items;
    layout.source = renderer
      ? new RecycledLines({
          host,
          holder: holders.window,
          keys,
          draw: (box, index): void => renderer(box, data.items.at(index), index),
          onDrawError: (index, error): void => reportThrown(host, 'delegate', index, error),
          keeps: (row): boolean =>
            focus.holds(row) ||
            row.index === data.dragged.first ||
            (host.selectByMouse && hasSelectedText(row)),
          headingFor: (row): HTMLElement | undefined => headings.headingFor(row),
        })
      : new PageLines(host, keys, isVirtual);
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
