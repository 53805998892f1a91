import type { DataAnswer, DataRequest, DataSource } from '../../../collection/data-source.js';
import { isOptionItem, type OptionItem } from '../../../forms/option-items.js';

const checkedSources = new WeakMap<DataSource<OptionItem>, DataSource>();

function withCheck(source: DataSource<OptionItem>): DataSource {
  return async (request): Promise<DataAnswer> => {
    const answer = await source(request as DataRequest<OptionItem>);
    const items: unknown = Array.isArray(answer) ? answer : (Object(answer) as DataAnswer).items;
    const place = Array.isArray(items) ? items.findIndex((item) => !isOptionItem(item)) : -1;
    if (place < 0) return answer;
    throw new Error(
      `Item ${request.start + place} of the data source has no text. Give { value, text }.`,
    );
  };
}

/** A source that fails, as for any other wrong answer, if it gives an item that is no option. */
export function ofOptions(source: DataSource<OptionItem>): DataSource {
  const checked = checkedSources.get(source) ?? withCheck(source);
  checkedSources.set(source, checked);
  return checked;
}
