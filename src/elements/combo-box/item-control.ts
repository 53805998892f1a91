import type { DataSource } from '../../collection/data-source.js';
import { flag, functionOf } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { ListControl } from '../../forms/list-control.js';
import { rowOfOption, valueOf } from '../../forms/option-data.js';
import {
  optionItemsType,
  rowOfItem,
  valueOfItem,
  type OptionItem,
  type OptionRow,
} from '../../forms/option-items.js';
import { ChosenItems } from './chosen-items.js';

/**
 * The value of a combo box. Among children it is chosen as in a `<select>`. With data, or with text of
 * the user's own, it is held whether or not an option has it now.
 */
export abstract class ItemControl extends ListControl {
  /** Lets several be chosen, and shows them as chips. */
  @property(flag) multiple = false;

  /** Lets the user type, and takes a text that is no option's as the value. */
  @property(flag) allowCustomValue = false;

  /** Gives the options on request, as from a server. Another function starts afresh. */
  @property(functionOf<DataSource<OptionItem>>())
  dataSource: DataSource<OptionItem> | undefined = undefined;

  /** Changes each time that the model is assigned. */
  protected modelEdition = {};

  readonly #chosenItems = new ChosenItems();
  #model?: readonly OptionItem[];

  /** The options, in place of any children: texts, numbers or `{ value, text }`. Assign it again after changing it in place. */
  @property(optionItemsType)
  get model(): readonly OptionItem[] | undefined {
    return this.#model;
  }

  set model(model: readonly OptionItem[] | undefined) {
    this.#model = model;
    this.modelEdition = {};
    this.#chosenItems.invalidate();
    this.requestUpdate();
  }

  /** The chosen items. Assign these, in place of `value`, to show the text of one that a data source has not given yet. */
  @property(optionItemsType)
  get selectedItems(): readonly OptionItem[] {
    if (!this.#holdsValues) return super.chosen.map(({ value, text }) => ({ value, text }));
    const values = this.#wantedValues;
    const known = this.#chosenItems.itemsFor(values, this.#itemsAtHand);
    const keepsAny = this.allowCustomValue || this.dataSource;
    const standIn = (value = ''): OptionItem[] =>
      keepsAny && value ? [{ value, text: value }] : [];
    return known.flatMap((item, index) => item ?? standIn(values[index]));
  }

  set selectedItems(items: readonly OptionItem[] | undefined) {
    for (const item of items ?? []) this.#chosenItems.remember(item);
    this.setChoice(items && { values: items.map(valueOfItem) });
  }

  /** @internal */
  override setSelected(option: HTMLElement, isSelected: boolean): void {
    if (this.#holdsValues) this.#setChosen(rowOfOption(option) as OptionItem, isSelected);
    else super.setSelected(option, isSelected);
  }

  protected get hasItems(): boolean {
    return !!(this.dataSource ?? this.model);
  }

  protected override get isMultiple(): boolean {
    return this.multiple;
  }

  protected override get chosen(): OptionRow[] {
    return this.#holdsValues ? this.selectedItems.map(rowOfItem) : super.chosen;
  }

  protected override get chosenIndex(): number {
    const [first] = this.values;
    return this.model?.findIndex((item) => valueOfItem(item) === first) ?? super.chosenIndex;
  }

  protected override get formState(): string | null {
    return JSON.stringify(this.chosen.map(({ value, text }) => ({ value, text })));
  }

  protected override restoreState(state: string): void {
    this.selectedItems = JSON.parse(state) as OptionItem[];
  }

  protected override findSelected(): HTMLElement[] {
    if (!this.#holdsValues) return super.findSelected();
    const values = new Set(this.#wantedValues);
    return this.options.filter((option) => values.has(valueOf(option)));
  }

  protected override followOptions(): void {
    if (!this.#holdsValues) super.followOptions();
  }

  /** Chooses an item for the user, or toggles it among several. */
  protected pickItem(item: OptionItem): void {
    const wasChosen = this.values.includes(valueOfItem(item));
    if (wasChosen && !this.multiple) return;
    this.#setChosen(item, !wasChosen);
    this.fire('input', 'change');
  }

  /** Shows the text of a chosen value, which a data source has now given. */
  protected learnItem(item: OptionItem): void {
    this.#chosenItems.remember(item);
  }

  get #holdsValues(): boolean {
    return this.hasItems || this.allowCustomValue;
  }

  get #itemsAtHand(): readonly OptionItem[] {
    return this.model ?? (this.options.map(rowOfOption) as OptionItem[]);
  }

  get #wantedValues(): readonly string[] {
    const { values, index } = this.choice ?? { values: this.#defaultValues };
    const item = index === undefined ? undefined : this.#itemsAtHand[index];
    const wanted = values ?? (item === undefined ? [] : [valueOfItem(item)]);
    return [...new Set(wanted)].slice(0, this.multiple ? Infinity : 1);
  }

  get #defaultValues(): string[] {
    const value = this.getAttribute('value');
    if (value !== null) return [value];
    return this.options.filter((option) => option.hasAttribute('selected')).map(valueOf);
  }

  #setChosen(item: OptionItem, isChosen: boolean): void {
    const value = valueOfItem(item);
    const others = this.#wantedValues.filter((each) => each !== value);
    const kept = this.multiple || !isChosen ? others : [];
    this.#chosenItems.remember(item);
    this.setChoice({ values: isChosen ? [...kept, value] : kept });
  }
}
