import { askFor, type DataSource } from '../../../collection/data-source.js';
import { reportLoadFailure, type Requests } from '../../../collection/requests.js';
import { isTyped, rowOfItem, valueOfItem, type OptionItem } from '../../../forms/option-items.js';
import { sameItems } from '../../../util/same-items.js';
import { ofOptions } from './option-source.js';

export interface MatchHost extends Element {
  readonly model: readonly OptionItem[] | undefined;
  readonly dataSource: DataSource<OptionItem> | undefined;
  readonly multiple: boolean;
  readonly allowCustomValue: boolean;
  readonly values: string[];
  selectedItems: readonly OptionItem[];
  requestUpdate(): void;
}

const mostSearched = 100;

async function resultsFor(
  { model = [], dataSource }: MatchHost,
  filterText: string,
  requests: Requests,
): Promise<readonly OptionItem[]> {
  if (!dataSource) return model;
  const request = { start: 0, end: mostSearched, sort: [], filterText };
  const { items } = await requests.once((signal) =>
    askFor(ofOptions(dataSource), { ...request, signal }),
  );
  return items as readonly OptionItem[];
}

/**
 * Chooses the option whose whole text the user typed, once it arrives, so that the value does not depend on
 * who was quicker. It takes the place of a custom value of that text, and gives way to any later choice.
 */
export class LateMatch {
  readonly #host: MatchHost;
  readonly #text: string;
  readonly #valuesBefore: string[];
  #isSearching = true;

  constructor(host: MatchHost, text: string) {
    this.#host = host;
    this.#text = text;
    this.#valuesBefore = host.values;
  }

  /** Whether the value may yet change. */
  get isAwaited(): boolean {
    const { values, allowCustomValue, multiple, isConnected } = this.#host;
    const isWanted = allowCustomValue
      ? values.includes(this.#text)
      : !multiple && sameItems(values, this.#valuesBefore);
    return this.#isSearching && isConnected && isWanted;
  }

  async search(requests: Requests, onChange: () => void): Promise<void> {
    const [host, text] = [this.#host, this.#text];
    host.requestUpdate();
    const results = await resultsFor(host, text, requests).catch((error: unknown) => {
      reportLoadFailure(host, error);
      return [];
    });
    const match = results.find((item) => isTyped(item, text) && !rowOfItem(item).disabled);
    const { isAwaited } = this;
    this.#isSearching = false;
    host.requestUpdate();
    if (match === undefined || !isAwaited) return;

    const { values, selectedItems, multiple } = host;
    host.selectedItems = multiple
      ? selectedItems.map((item) => (valueOfItem(item) === text ? match : item))
      : [match];
    if (!sameItems(host.values, values)) onChange();
  }
}
