import { readerFor, reportThrown, type ItemFunction } from '../../collection/item-reader.js';
import type { AttributeValues } from '../../dom/lend-attributes.js';
import type { Line } from '../../virtual/line.js';
import { functionRenderer, templateRenderer, type Renderer } from '../../virtual/renderers.js';
import { SectionHeadings } from '../../virtual/section-headings.js';
import { FillExpansion } from './fill-expansion.js';
import { listItemAttributes, type CollectionKind, type ListContext } from './list-context.js';
import type { ListFocus } from './list-focus.js';
import { RowReordering, type ReorderOwner } from './row-reordering.js';
import { holders } from './rows.styles.js';

interface SectionProperties {
  readonly sectionOf: string | ItemFunction;
  readonly sectionDelegate: ItemFunction | undefined;
}

type ListOwner = ReorderOwner & ListContext<SectionProperties> & { readonly focus: ListFocus };

/** What only a list has: sections, a row that fills the view, and dragging along one axis. */
export class ListKind implements CollectionKind {
  readonly holder = holders.window;
  readonly takesChildren = true;

  readonly #list: ListOwner;
  readonly #headings: SectionHeadings;
  readonly #expansion: FillExpansion;
  readonly #reordering: RowReordering;
  // One renderer serves every function, since an inline one is new on each render of its parent.
  readonly #bySectionDelegate = functionRenderer((name, index) => {
    const { host } = this.#list;
    return host.sectionDelegate ? host.sectionDelegate(name, index) : name;
  });
  #headingRenderer?: Renderer;

  constructor(list: ListOwner) {
    this.#list = list;
    this.#headings = new SectionHeadings(list.host, list.layout, holders);
    this.#expansion = new FillExpansion(list);
    this.#reordering = new RowReordering(list);
  }

  read(): unknown[] {
    const { host } = this.#list;
    const template = host.sectionDelegate
      ? null
      : host.querySelector<HTMLTemplateElement>(':scope > template[slot=section]');
    const renderer = template
      ? templateRenderer(template, host, 'section')
      : this.#bySectionDelegate;
    if (renderer !== this.#headingRenderer) this.#useForHeadings(renderer);
    return [host.sectionOf, host.sectionDelegate, renderer];
  }

  prepare(newIndexOf: (index: number) => number, hasNewItems: boolean): void {
    const { host, data } = this.#list;
    if (hasNewItems) {
      const sectionOf = readerFor(host, 'sectionOf', host.sectionOf);
      this.#headings.setSections(
        sectionOf &&
          ((index): unknown =>
            data.items.isLoaded(index) ? sectionOf(data.items.at(index), index) : ''),
      );
    }
    this.#reordering.finishDrop();
    this.#expansion.update(this.#expansion.index < 0 ? -1 : newIndexOf(this.#expansion.index));
  }

  attributesOf(row: Line, isTabStop: boolean): AttributeValues {
    return {
      ...listItemAttributes(this.#list, row, isTabStop),
      'aria-description': this.#headings.startingAt(row.index) || null,
    };
  }

  moveByKey(from: number, to: number): boolean {
    return this.#reordering.moveByKey(from, to);
  }

  headingFor(row: Line): HTMLElement | undefined {
    return this.#headings.headingFor(row);
  }

  stickyInset(index: number): number {
    return this.#headings.insetAt(index);
  }

  onRender(): void {
    this.#expansion.draw();
  }

  onView(): void {
    this.#headings.pin();
    this.#reordering.draw();
  }

  disconnect(): void {
    this.#reordering.cancel();
  }

  #useForHeadings(renderer: Renderer): void {
    this.#headingRenderer = renderer;
    this.#headings.setRenderer((box, name, index) => {
      // ARIA allows a list no children but its items, so the first row names the section instead.
      box.ariaHidden = 'true';
      try {
        renderer(box, name, index);
      } catch (error) {
        reportThrown(this.#list.host, 'sectionDelegate', index, error);
      }
    });
  }
}
