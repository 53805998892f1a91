import { foldedText } from '../util/folded-text.js';
import { runInSlices, tryAtOnce, type Steps } from '../util/steps.js';
import {
  arrayItems,
  countItems,
  placeholderItems,
  type Arrangement,
  type ArrayState,
  type Items,
  type KeyOf,
  type ListModel,
} from './items.js';
import type { Request, Requests } from './requests.js';
import { queryOf, type RowInputs, type Rows } from './rows.js';
import { sorted } from './sorting.js';

export type Matcher = (item: unknown, index: number) => boolean;

/** Says whether an item is kept though it does not match, as for the sake of its children. */
export type Reprieve = (item: unknown, index: number, matches: Matcher) => Steps<boolean>;

export const matchesPerStep = 64;
const copiesPerStep = 4096;

/** Enough for a few thousand rows, which are so arranged by the time that a script next reads them. */
const stepsAtOnce = 100;

/** An item matches if it has each of the words, anywhere. Gives nothing if there are no words. */
function matcherFor({ filterText, searchedTextOf }: RowInputs): Matcher | undefined {
  const words = foldedText(filterText).match(/\S+/g);
  if (!words) return undefined;
  return (item, index) => {
    const text = foldedText(searchedTextOf(item, index));
    return words.every((word) => text.includes(word));
  };
}

function* arranged(
  array: readonly unknown[],
  inputs: RowInputs,
  reprieve?: Reprieve,
): Steps<Arrangement> {
  const { sort, language, sortValueOf } = inputs;
  const matches = matcherFor(inputs);
  const kept = new Uint32Array(array.length);
  let count = 0;
  for (let index = 0; index < array.length; index++) {
    const item = array[index];
    const isKept =
      !matches || (reprieve && (yield* reprieve(item, index, matches))) || matches(item, index);
    if (isKept) kept[count++] = index;
    if (index % (matches ? matchesPerStep : copiesPerStep) === 0) yield;
  }

  let order: Uint32Array = kept.subarray(0, count);
  if (sort.length > 0)
    order = yield* sorted(order, sort, language, (index, field) =>
      sortValueOf(array[index], field),
    );
  const rows = new Int32Array(array.length).fill(-1);
  for (let row = 0; row < count; row++) {
    rows[order[row] as number] = row;
    if (row % copiesPerStep === 0) yield;
  }
  return { order, rows };
}

/** The rows of an array or a count. The last order stays on show while a long array is arranged. */
export class LocalRows implements Rows {
  readonly #requests: Requests;
  readonly #reprieve?: Reprieve;
  #inputs?: RowInputs;
  #shown?: ArrayState & { readonly model: ListModel };
  #arranging?: Request;

  constructor(requests: Requests, reprieve?: Reprieve) {
    this.#requests = requests;
    this.#reprieve = reprieve;
  }

  load(inputs: RowInputs): void {
    const { model, edition, sort, filterText } = (this.#inputs = inputs);
    this.stop();
    if (typeof model === 'number' || (sort.length === 0 && !filterText.trim())) {
      this.#shown = { model, edition };
      return;
    }
    // The application may change its array before it assigns it again.
    const copy = model.slice();
    const show = (arrangement: Arrangement): void => {
      this.#shown = {
        model: copy,
        edition,
        arrangement: { ...arrangement, query: queryOf(inputs) },
      };
    };
    const start = (): Steps<Arrangement> => arranged(copy, inputs, this.#reprieve);
    const arrangement = tryAtOnce(start(), stepsAtOnce);
    if (arrangement) show(arrangement);
    else
      this.#arranging = this.#requests.startLocal((signal) => runInSlices(start(), signal), show);
  }

  items(previous: Items | undefined, keyOf: KeyOf | undefined): Items {
    if (!this.#shown) return placeholderItems(this.#inputs?.parent ? 1 : 0);
    const { model } = this.#shown;
    return typeof model === 'number'
      ? countItems(model, keyOf, previous)
      : arrayItems(model, keyOf, previous, this.#shown);
  }

  want(): void {
    // Every row is at hand.
  }

  reload(): void {
    if (this.#inputs) this.load({ ...this.#inputs, edition: {} });
  }

  stop(): void {
    this.#arranging?.cancel();
  }
}
