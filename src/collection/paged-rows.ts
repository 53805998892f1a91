import { askFor, type DataAnswer, type DataSource } from './data-source.js';
import { IndexSet } from './index-set.js';
import { fieldOf, textOf } from './item-reader.js';
import { noKey, type Entry, type Items, type KeyOf } from './items.js';
import type { Request, Requests } from './requests.js';
import { queryOf, type RowInputs, type Rows } from './rows.js';

type PagedInputs = RowInputs & { readonly dataSource: DataSource };

const pageSize = 100;

/** Pages that are kept beyond those near the view, at the top and in each open branch. */
const sparePages = { root: 16, branch: 2 };

const pageOf = (index: number): number => Math.floor(index / pageSize);

/** An object that is fetched again is another object, so it cannot be its own key. */
export function usualKeyOf(item: unknown): unknown {
  return Object(item) === item ? fieldOf(item, 'id') : item;
}

/** The answers to one query at one time. Those of two are never shown together. */
class Edition {
  readonly pages = new Map<number, readonly unknown[]>();
  readonly requests = new Map<number, Request>();
  count: number;
  /** Where `count` comes from: an earlier edition, the last page so far, a short one, or the source. */
  certainty: 'guessed' | 'open' | 'ended' | 'stated' = 'guessed';

  constructor(count: number) {
    this.count = count;
  }

  lacks(page: number): boolean {
    const isCounted = this.certainty === 'ended' || this.certainty === 'stated';
    const size = isCounted ? Math.min(pageSize, this.count - page * pageSize) : pageSize;
    return (this.pages.get(page)?.length ?? 0) < size;
  }

  take(page: number, { items, count }: DataAnswer): void {
    const end = page * pageSize + items.length;
    this.pages.set(page, items);
    if (count !== undefined) {
      [this.count, this.certainty] = [count, 'stated'];
    } else if (items.length < pageSize) {
      this.count = this.certainty === 'ended' ? Math.min(this.count, end) : end;
      this.certainty = 'ended';
    } else if (this.certainty !== 'ended') {
      // One more row waits at the end, and asks for the next page as it comes into view.
      [this.count, this.certainty] = [Math.max(this.count, end + 1), 'open'];
    }
  }

  cancelAllBut(wanted: ReadonlySet<number>): void {
    for (const [page, request] of this.requests) {
      if (wanted.has(page)) continue;
      request.cancel();
      this.requests.delete(page);
    }
  }
}

/** The rows of a data source, fetched a page at a time as they near the view. */
export class PagedRows implements Rows {
  readonly #requests: Requests;
  #inputs?: PagedInputs;
  #shown = new Edition(0);
  /** During a reload. It is shown once it has every page that is wanted. */
  #coming?: Edition;
  #wanted = new Set<number>();
  /** A count that changes with every answer must not cause reloads without end. */
  #hasRecounted = false;
  #hasKeys = true;

  constructor(requests: Requests) {
    this.#requests = requests;
  }

  load(inputs: RowInputs): void {
    const last = this.#inputs;
    const { dataSource, filterText, parent } = (this.#inputs = inputs as PagedInputs);
    const isSameSource = dataSource === last?.dataSource;
    if (isSameSource && queryOf(inputs) === queryOf(last)) return;
    const { count, certainty } = this.#shown;
    const keepsCount = isSameSource && filterText === last.filterText && certainty === 'stated';
    this.stop();
    this.#shown = new Edition(keepsCount ? count : Number(!!parent));
    this.#wanted = new Set();
  }

  items(previous: Items | undefined, keyOf: KeyOf | undefined): Items {
    const edition = this.#shown;
    const inputs = this.#inputs as PagedInputs;
    const { count, certainty } = edition;
    // Pages come and go, and these rows must not change before the collection asks for new ones.
    const pages = new Map(edition.pages);
    const loaded = new IndexSet(
      Array.from(pages, ([page, { length }]) => ({
        start: page * pageSize,
        end: Math.min(count, page * pageSize + length),
      })),
    );

    const has = (index: number): boolean => index >= 0 && index < count;
    const at = (index: number): unknown => pages.get(pageOf(index))?.[index % pageSize];
    const isLoaded = (index: number): boolean => loaded.has(index);
    const ownKeyAt = (index: number): unknown => keyOf?.(at(index), index) ?? usualKeyOf(at(index));
    const keyAt = (index: number): unknown =>
      isLoaded(index) ? (ownKeyAt(index) ?? `${textOf(inputs.parent?.key)}/${index}`) : noKey;
    const [first] = loaded;
    if (first !== undefined) this.#hasKeys = ownKeyAt(first) !== undefined;

    const isSameOrder = previous?.holding?.order === edition;
    function locate(keys: readonly unknown[], oldIndexes: readonly number[]): number[] {
      const indexes = new Map(
        isSameOrder ? [] : Array.from(loaded, (index) => [keyAt(index), index]),
      );
      return oldIndexes.map((old, place) => {
        const stays = isSameOrder || keys[place] === noKey;
        return stays ? (has(old) ? old : -1) : (indexes.get(keys[place]) ?? -1);
      });
    }

    const isCounted = certainty === 'stated' || certainty === 'ended';
    return {
      count,
      isFixed: false,
      has,
      isLoaded,
      at,
      keyAt,
      locate,
      query: queryOf(inputs),
      holding: {
        // A key that is only a place means nothing in another edition.
        source: this.#hasKeys ? inputs.dataSource : edition,
        order: edition,
        filterText: inputs.filterText,
        isOpenEnded: certainty === 'open',
        isWhole: isCounted && !inputs.filterText && loaded.size === count,
        loaded,
        atHand: (): Entry[] =>
          Array.from(loaded, (index) => ({ key: keyAt(index), item: at(index) })),
        fetch: async (start, most): Promise<readonly unknown[]> => {
          const end = start + Math.min(most, pageSize);
          const answer = await this.#requests.once((signal) => ask(inputs, start, end, signal));
          if (certainty !== 'stated' || answer.count === count) return answer.items;
          if (edition === this.#shown) this.reload();
          throw new Error('Rows came or went while they were being read. Try again.');
        },
      },
    };
  }

  want(indexes: readonly number[]): void {
    const wanted = new Set(indexes.map(pageOf));
    if (wanted.size === 0 && !this.#inputs?.parent) wanted.add(0);
    if (wanted.size === this.#wanted.size && [...wanted].every((page) => this.#wanted.has(page)))
      return;
    this.#wanted = wanted;
    this.#hasRecounted = false;
    this.#fetch();
  }

  reload(): void {
    this.stop();
    this.#coming = new Edition(this.#shown.count);
    this.#fetch();
  }

  stop(): void {
    for (const edition of [this.#shown, this.#coming]) edition?.cancelAllBut(new Set());
    this.#coming = undefined;
  }

  #fetch(): void {
    const inputs = this.#inputs;
    const edition = this.#coming ?? this.#shown;
    const lacking = new Set([...this.#wanted].filter((page) => edition.lacks(page)));
    edition.cancelAllBut(lacking);
    for (const page of lacking) {
      if (!inputs || edition.requests.has(page)) continue;
      const request = this.#requests.start(
        (signal) => ask(inputs, page * pageSize, (page + 1) * pageSize, signal),
        (answer) => this.#take(edition, page, answer),
      );
      edition.requests.set(page, request);
    }
    if (this.#coming && lacking.size === 0) {
      [this.#shown, this.#coming] = [this.#coming, undefined];
      this.#requests.noteAnswer();
    }
    this.#forgetFarPages();
  }

  #take(edition: Edition, page: number, answer: DataAnswer): void {
    edition.requests.delete(page);
    const hasChanged = edition.certainty === 'stated' && answer.count !== edition.count;
    // Rows have come or gone on the server, so the pages at hand may overlap this one.
    if (hasChanged && !this.#hasRecounted) {
      this.#hasRecounted = true;
      this.stop();
      this.#coming = new Edition(edition.count);
    }
    (this.#coming ?? edition).take(page, answer);
    this.#fetch();
  }

  #forgetFarPages(): void {
    const { pages } = this.#coming ?? this.#shown;
    const wanted = [...this.#wanted];
    const distanceOf = (page: number): number =>
      Math.min(Number.MAX_VALUE, ...wanted.map((near) => Math.abs(page - near)));
    const spare = sparePages[this.#inputs?.parent ? 'branch' : 'root'];
    const byDistance = [...pages.keys()].sort(
      (first, second) => distanceOf(first) - distanceOf(second),
    );
    for (const page of byDistance.slice(wanted.length + spare)) pages.delete(page);
  }
}

function ask(
  inputs: PagedInputs,
  start: number,
  end: number,
  signal: AbortSignal,
): Promise<DataAnswer> {
  const { dataSource, sort, filterText, parent } = inputs;
  return askFor(dataSource, {
    start,
    end,
    sort: [...sort],
    filterText,
    signal,
    ...(parent && { parent: parent.item }),
  });
}
