import type { DataSource } from '../../collection/data-source.js';
import { fieldOf, readerFor, textOf, type ItemFunction } from '../../collection/item-reader.js';
import { noKey, type Items, type ListModel } from '../../collection/items.js';
import { LocalRows } from '../../collection/local-rows.js';
import { PagedRows } from '../../collection/paged-rows.js';
import { reportLoadFailure, Requests } from '../../collection/requests.js';
import type { Rows } from '../../collection/rows.js';
import type { SortOrder } from '../../collection/sort-order.js';
import { warn } from '../../core/warn.js';
import type { WordsController } from '../../i18n/words-controller.js';
import { sameItems } from '../../util/same-items.js';
import { splitList } from '../../util/split-list.js';
import type { ListContext } from './list-context.js';

export interface SupplyProperties {
  readonly dataSource: DataSource | undefined;
  readonly keyOf: string | ItemFunction;
  readonly sort: readonly SortOrder[];
  readonly filterText: string;
  readonly filterOf: string | ItemFunction;
  readonly loadTimeout: number;
}

interface SupplyOwner extends ListContext<SupplyProperties> {
  readonly words: WordsController;
}

/** An item that is itself a text or a number has no fields to choose among. */
const valueOf = (item: unknown, field: string): unknown =>
  Object(item) === item ? fieldOf(item, field) : item;

function ownTextOf(item: unknown): string {
  const values: unknown[] = Object(item) === item ? Object.values(item as object) : [item];
  return values
    .filter((value) => typeof value === 'string' || typeof value === 'number')
    .join('\n');
}

/** Turns a collection's model or data source, its sort and its filter into rows. */
export class RowSupply {
  readonly requests: Requests;

  readonly #list: SupplyOwner;
  #rows?: Rows;
  #modelInputs: unknown[] = [];
  #inputs: unknown[] = [];
  #edition = {};
  #hasNewRows = false;
  #isUnreported = false;

  constructor(list: SupplyOwner) {
    const { host } = (this.#list = list);
    this.requests = new Requests({
      timeout: (): number => host.loadTimeout,
      onAnswer: (): void => this.noteChange(),
      onChange: (): void => host.requestUpdate(),
      onFailure: (error): void => reportLoadFailure(host, error),
    });
  }

  /** Has the next `load()` read the model again, since an array may have changed in place. */
  invalidate(): void {
    this.#modelInputs = [];
  }

  noteChange(): void {
    this.#hasNewRows = this.#isUnreported = true;
  }

  /** Says whether `items()` has anything new. Plain `children` are neither sorted nor filtered. */
  load(model: ListModel, children?: readonly Element[]): boolean {
    const { host, kind, words } = this.#list;
    const modelInputs = [typeof model === 'number' || model.length, ...(children ?? [])];
    if (!sameItems(modelInputs, this.#modelInputs)) this.#edition = {};
    this.#modelInputs = modelInputs;

    const { dataSource, filterOf } = host;
    const [sort, filterText] = children ? [[], ''] : [host.sort, host.filterText.trim()];
    const language = sort.length > 0 ? words.followLanguage() : '';
    const rows = this.#chooseRows();
    const searched = filterText ? [filterOf, ...(kind().searched?.inputs ?? [])] : [];
    const inputs = [
      rows,
      this.#edition,
      dataSource,
      JSON.stringify(sort),
      filterText,
      language,
      ...searched,
    ];
    if (!sameItems(inputs, this.#inputs)) {
      this.#inputs = inputs;
      this.noteChange();
      rows.load({
        ...{ model, edition: this.#edition, dataSource, sort, filterText, language },
        sortValueOf: kind().sortValues?.() ?? valueOf,
        searchedTextOf: this.#searchedText(),
      });
    }
    return this.#hasNewRows;
  }

  items(previous: Items): Items {
    const { host } = this.#list;
    const items = (this.#rows as Rows).items(previous, readerFor(host, 'keyOf', host.keyOf));
    this.#hasNewRows = false;
    return items;
  }

  /** Asks for the rows that are rendered. */
  want(): void {
    const { host, layout } = this.#list;
    if (!host.dataSource) return;
    const { start, end } = layout.range;
    const inWindow = Array.from({ length: end - start }, (_, offset) => start + offset);
    this.#rows?.want([...inWindow, ...layout.source.retainedLines.map(({ index }) => index)]);
  }

  /** A data source's or a tree's items are told apart by nothing but their keys. */
  checkKeys(): void {
    const { host, data, layout } = this.#list;
    if (!data.items.holding) return;
    const seen = new Set<unknown>();
    for (const { key } of layout.source.lines) {
      if (key !== noKey && seen.has(key))
        warn(
          host,
          'two items have the same key, and so are selected together. Give each its own, through key-of.',
        );
      seen.add(key);
    }
  }

  reload(): void {
    this.#rows?.reload();
    this.noteChange();
  }

  takeLoaded(): boolean {
    const { isLoading, failure } = this.requests;
    if (!this.#isUnreported || this.#hasNewRows || isLoading || failure) return false;
    this.#isUnreported = false;
    return true;
  }

  #chooseRows(): Rows {
    const { host, kind } = this.#list;
    const Flat = host.dataSource ? PagedRows : LocalRows;
    const rows = kind().rows ?? (this.#rows instanceof Flat ? this.#rows : new Flat(this.requests));
    if (rows !== this.#rows) this.#rows?.stop();
    return (this.#rows = rows);
  }

  #searchedText(): (item: unknown, index: number) => string {
    const { host, kind } = this.#list;
    const { filterOf } = host;
    if (!filterOf) return kind().searched?.textOf ?? ownTextOf;
    const readers = typeof filterOf === 'string' ? splitList(filterOf) : [filterOf];
    const reads = readers.map((reader) => readerFor(host, 'filterOf', reader));
    return (item, index) => reads.map((read) => textOf(read?.(item, index))).join('\n');
  }
}
