import { functionOf } from '../core/property-types.js';
import { quote } from '../core/warn.js';
import { mostRows } from './items.js';
import type { SortOrder } from './sort-order.js';

/** The rows that a data source is asked for. */
export interface DataRequest<Item = unknown> {
  start: number;
  /** The index after the last row that is wanted. */
  end: number;
  sort: SortOrder[];
  filterText: string;
  /** In a tree, the item whose children are wanted. */
  parent?: Item;
  /** Aborts when the rows are no longer wanted. Pass it to `fetch()`. */
  signal: AbortSignal;
}

/** What a data source gives. Without a `count`, fewer items than were asked for mean the end. */
export interface DataAnswer<Item = unknown> {
  items: readonly Item[];
  /** How many rows there are in all, after the filter. */
  count?: number;
}

// A method's parameters are compared both ways, so a source of any one type of item fits this.
interface SourceMethods<Item> {
  ask(request: DataRequest<Item>): Promise<DataAnswer<Item>> | DataAnswer<Item>;
}

/** Gives rows on request, as from a server. */
export type DataSource<Item = unknown> = SourceMethods<Item>['ask'];

export const dataSourceType = functionOf<DataSource>(
  'a function that gives a promise of { items, count }',
);

/** Throws for an answer from which the right rows cannot be told. */
function checked(answer: unknown, start: number, end: number): DataAnswer {
  const refuse = (fault: string): never => {
    throw new Error(`Asked for rows ${start} to ${end - 1}, the data source gave ${fault}.`);
  };
  const whole = Array.isArray(answer) ? { items: answer } : (Object(answer) as object);
  const { items, count: stated } = whole as Record<string, unknown>;
  if (!Array.isArray(items)) return refuse('no array of items');
  if (items.length > end - start) return refuse(`${items.length} items`);
  if (stated === undefined || stated === null) return { items };

  // A count often comes from a header, as text.
  const count = typeof stated === 'string' && stated.trim() ? Number(stated) : stated;
  if (typeof count !== 'number' || !Number.isInteger(count) || count < 0 || count > mostRows)
    return refuse(`a count of ${quote(stated)}, not a whole number up to 100,000,000`);
  const isTooMany = items.length > 0 && start + items.length > count;
  const isTooFew = items.length === 0 && start < count;
  return isTooMany || isTooFew
    ? refuse(`${items.length} items and a count of ${count}`)
    : { items, count };
}

/** Asks again for the rest if there are more rows than came, since a server may limit its answers. */
export async function askFor(source: DataSource, request: DataRequest): Promise<DataAnswer> {
  const { end, sort, signal } = request;
  const items: unknown[] = [];
  for (;;) {
    const start = request.start + items.length;
    const answer = await source({ ...request, start, sort: sort.map((order) => ({ ...order })) });
    signal.throwIfAborted();
    const { items: more, count } = checked(answer, start, end);
    items.push(...more);
    if (start + more.length >= Math.min(end, count ?? 0)) return { items, count };
  }
}
