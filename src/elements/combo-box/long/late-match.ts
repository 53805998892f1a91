import { askFor, type DataSource } from '../../../collection/data-source.js';
import { reportLoadFailure, type Requests } from '../../../collection/requests.js';
import { holdSubmit } from '../../../forms/hold-submit.js';
import { isTyped, rowOfItem, valueOfItem, type OptionItem } from '../../../forms/option-items.js';
import { sameItems } from '../../../util/same-items.js';
import { ofOptions } from './option-source.js';

export interface MatchHost extends Element {
  readonly model: readonly OptionItem[] | undefined;
  readonly dataSource: DataSource<OptionItem> | undefined;
  readonly form: HTMLFormElement | null;
  readonly multiple: boolean;
  readonly allowCustomValue: boolean;
  readonly values: string[];
  selectedItems: readonly OptionItem[];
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
 * The form waits for it.
 */
export async function matchLater(
  host: MatchHost,
  text: string,
  requests: Requests,
  onChange: () => void,
): Promise<void> {
  const before = host.values;
  const isWanted = (): boolean =>
    host.isConnected &&
    (host.allowCustomValue
      ? host.values.includes(text)
      : !host.multiple && sameItems(host.values, before));
  const releaseSubmit = host.form && holdSubmit(host.form, isWanted);
  const results = await resultsFor(host, text, requests).catch((error: unknown) => {
    reportLoadFailure(host, error);
    return [];
  });
  const match = results.find((item) => isTyped(item, text) && !rowOfItem(item).disabled);
  if (match !== undefined && isWanted()) {
    const { values, selectedItems, multiple } = host;
    host.selectedItems = multiple
      ? selectedItems.map((item) => (valueOfItem(item) === text ? match : item))
      : [match];
    if (!sameItems(host.values, values)) onChange();
  }
  releaseSubmit?.();
}
