import { html, type TemplateResult } from 'lit';
import { fieldOf } from '../../../collection/item-reader.js';
import { ariaCount, countItems, type Items } from '../../../collection/items.js';
import { LocalRows } from '../../../collection/local-rows.js';
import { PagedRows } from '../../../collection/paged-rows.js';
import { reportLoadFailure, Requests } from '../../../collection/requests.js';
import type { RowInputs, Rows } from '../../../collection/rows.js';
import { sortType } from '../../../collection/sort-order.js';
import { readInput } from '../../../core/property.js';
import type { SuruElement } from '../../../core/suru-element.js';
import type { Validator } from '../../../forms/form-control.js';
import {
  rowOfItem,
  valueOfItem,
  type OptionItem,
  type OptionRow,
} from '../../../forms/option-items.js';
import type { ShownRows } from '../../../forms/option-list.js';
import { languageOf, type WordsController } from '../../../i18n/words-controller.js';
import { addWords } from '../../../i18n/words.js';
import { sameItems } from '../../../util/same-items.js';
import { LateMatch, type MatchHost } from './late-match.js';
import { ofOptions } from './option-source.js';

addWords({
  loadingOptions: 'Loading…',
  optionsNotLoaded: 'The options could not be loaded.',
  tryAgain: 'Try again',
});

export type ItemListHost = SuruElement &
  MatchHost & {
    readonly open: boolean;
    readonly sort: unknown;
    readonly filterText: string;
    readonly loadTimeout: number;
  };

export interface ItemChoices {
  readonly pick: (item: OptionItem) => void;
  readonly commit: (item: OptionItem | undefined) => void;
  /** This is the item of a value that was already chosen. */
  readonly learn: (item: OptionItem) => void;
  /** `selectedItems` has been assigned, for the user. */
  readonly onChange: () => void;
}

/** Type-ahead looks no further into a data source, whose count may be vast. */
const mostSearchedInSource = 10_000;

/** The options that a model or a data source gives for what was typed, and which of them is active. */
export class ItemList {
  active = -1;
  /** The same for as long as an index means the same item. */
  order: unknown;

  readonly #host: ItemListHost;
  readonly #words: WordsController;
  readonly #choices: ItemChoices;
  readonly #requests: Requests;
  #supply?: Rows;
  #items: Items = countItems(0);
  /** What the rows were last asked for with. */
  #asked: unknown[] = [];
  #typed?: string;
  #hasAnswer = false;
  #wasOpen = false;
  /** Whether the active option is to be chosen afresh once the results are here. */
  #awaitsActive = true;
  #lastPicked?: string;
  #lateMatch?: LateMatch;

  constructor(host: ItemListHost, words: WordsController, choices: ItemChoices) {
    this.#host = host;
    this.#words = words;
    this.#choices = choices;
    this.#requests = new Requests({
      timeout: (): number => host.loadTimeout,
      onAnswer: (): void => void (this.#hasAnswer = true),
      // This may be called from within a layout, and a form control updates at once.
      onChange: (): void => queueMicrotask(() => host.requestUpdate()),
      onFailure: (error): void => reportLoadFailure(host, error),
    });
  }

  get count(): number {
    return this.#items.count;
  }

  get ariaCount(): number {
    return ariaCount(this.#items);
  }

  get isLoading(): boolean {
    return this.#host.open && this.#requests.isLoading;
  }

  get loadingText(): string {
    return this.#words.get('loadingOptions');
  }

  /** Keeps a form from sending a value that is about to be replaced. */
  get validator(): Validator | undefined {
    if (!this.#lateMatch?.isAwaited) return undefined;
    return { validity: { badInput: true }, validationMessage: this.loadingText };
  }

  /** The items that are here, whether or not the filter shows them. */
  get atHand(): readonly OptionItem[] {
    const { holding } = this.#items;
    if (!holding) return this.#host.model ?? [];
    return Array.from(holding.atHand(), ({ item }) => item as OptionItem);
  }

  get rows(): ShownRows {
    const { count, active } = this;
    const length = this.#items.holding ? Math.min(count, mostSearchedInSource) : count;
    const textAt = (index: number): string => {
      const row = this.rowAt(index);
      return row && !row.disabled ? row.text : '';
    };
    return {
      count,
      active,
      selected: this.#host.open ? -1 : this.#indexOf(this.#host.values[0]),
      isEnabled: (index) => !this.rowAt(index)?.disabled,
      texts: () => Array.from({ length }, (_, index) => textAt(index)),
      activate: (index) => this.#activate(index),
      pick: (index) => this.#choices.pick(this.#itemAt(index) as OptionItem),
      commit: (index) => this.#choices.commit(this.#take(index)),
    };
  }

  /** Gives nothing for a row that is still to come. */
  rowAt(index: number): OptionRow | undefined {
    const item = this.#itemAt(index);
    return item === undefined ? undefined : rowOfItem(item);
  }

  /** The item of an option that the user has clicked. */
  itemOf(option: HTMLElement): OptionItem | undefined {
    const index = Number(option.dataset.index);
    if (this.#items.has(index)) this.active = index;
    return this.#take(index);
  }

  /** Enter tries a failed request again, and does not choose among results that are not here yet. */
  takesEnter(): boolean {
    if (this.rowAt(this.active)) return false;
    if (this.#host.allowCustomValue && this.#typed !== undefined && this.active < 0) return false;
    this.#requests.retry();
    return this.#requests.isLoading;
  }

  load(typed: string | undefined, edition: object): void {
    const { open, isConnected, dataSource, sort } = this.#host;
    const filterText = typed ?? this.#host.filterText;
    const hasTyped = typed !== this.#typed;
    this.#typed = typed;
    const opens = open && !this.#wasOpen;
    this.#wasOpen = open;
    this.#requests.setPaused(!open || !isConnected);
    if (opens) this.#requests.retry();
    if (!open) this.#lastPicked = undefined;

    const query = [filterText, JSON.stringify(sort)];
    const asked = [dataSource ?? edition, ...query];
    // A closed list keeps a source's results, since it may be fading out, and asks for no others.
    const isNew = !sameItems(asked, this.#asked) && (open || !dataSource || !this.#supply);
    if (isNew) {
      if (!sameItems(query, this.#asked.slice(1))) this.order = {};
      else if (!this.#awaitsActive) this.#lastPicked = this.rowAt(this.active)?.value;
      this.#asked = asked;
      this.#ask(filterText, edition);
    }
    if (isNew || opens || hasTyped) [this.active, this.#awaitsActive] = [-1, true];
    if (isNew || this.#hasAnswer) this.#takeAnswer();
    if (open && this.#awaitsActive) this.#chooseActive();
  }

  /** The user has left a text whose results are not here yet. */
  awaitMatch(text: string): void {
    if (!this.isLoading || this.rowAt(this.active)) return;
    this.#lateMatch = new LateMatch(this.#host, text);
    void this.#lateMatch.search(this.#requests, this.#choices.onChange);
  }

  want(indexes: readonly number[]): void {
    if (this.#host.open) this.#supply?.want(indexes);
  }

  reload(): void {
    this.#supply?.reload();
    this.#hasAnswer = true;
    this.#host.requestUpdate();
  }

  pause(): void {
    this.#requests.setPaused(true);
  }

  /** Says why options are missing, unless it is that there are none. */
  renderStatus(): TemplateResult | undefined {
    const requests = this.#requests;
    if (requests.failure) {
      return html`
        <div part="failure">
          <span>${this.#words.get('optionsNotLoaded')}</span>
          <button part="retry" tabindex="-1" @click=${(): void => requests.retry()}>
            ${this.#words.get('tryAgain')}
          </button>
        </div>
      `;
    }
    const isWaiting = this.isLoading && this.count === 0;
    return isWaiting ? html`<div part="loading">${this.loadingText}</div>` : undefined;
  }

  #ask(filterText: string, edition: object): void {
    const { model = [], dataSource, sort } = this.#host;
    const Supply = dataSource ? PagedRows : LocalRows;
    if (!(this.#supply instanceof Supply)) {
      this.#supply?.stop();
      this.#supply = new Supply(this.#requests);
    }
    const inputs: RowInputs = {
      model,
      edition,
      dataSource: dataSource && ofOptions(dataSource),
      sort: readInput(this.#host, 'sort', sortType, sort) ?? [],
      filterText: filterText.trim(),
      language: languageOf(this.#host),
      sortValueOf: (item, field) => (typeof item === 'object' ? fieldOf(item, field) : item),
      searchedTextOf: (item) => {
        const { text, subtitleText = '' } = rowOfItem(item as OptionItem);
        return `${text} ${subtitleText}`;
      },
    };
    this.#supply.load(inputs);
    this.#supply.want([]);
  }

  #takeAnswer(): void {
    this.#hasAnswer = false;
    this.#items = this.#supply?.items(undefined, undefined) ?? this.#items;
    if (this.active >= this.count) this.active = -1;
    if (!this.#items.holding) return;
    const chosen = new Set(this.#host.values);
    for (const item of this.atHand) if (chosen.has(valueOfItem(item))) this.#choices.learn(item);
  }

  #chooseActive(): void {
    if (this.#requests.isLoading && !(this.#items.holding && this.count > 0)) return;
    if (this.#requests.failure) return;
    this.#awaitsActive = false;
    const picked = this.#indexOf(this.#lastPicked);
    this.#lastPicked = undefined;
    if (picked >= 0) this.active = picked;
    else if (this.#typed === undefined) this.active = this.#indexOf(this.#host.values[0]);
    else if (this.#typed.trim() && !this.#host.allowCustomValue)
      this.active = this.#find((item) => !rowOfItem(item).disabled);
  }

  #activate(index: number): void {
    [this.active, this.#awaitsActive] = [index, false];
    this.#host.requestUpdate();
  }

  #itemAt(index: number): OptionItem | undefined {
    const items = this.#items;
    return items.has(index) && items.isLoaded(index) ? (items.at(index) as OptionItem) : undefined;
  }

  /** Gives an item for the user to choose. A filter that this clears leaves the keys on the item. */
  #take(index: number): OptionItem | undefined {
    const item = this.#itemAt(index);
    if (this.#typed !== undefined) this.#lastPicked = this.rowAt(index)?.value;
    return item;
  }

  #indexOf(value: string | undefined): number {
    return value === undefined ? -1 : this.#find((item) => valueOfItem(item) === value);
  }

  #find(matches: (item: OptionItem) => boolean): number {
    const items = this.#items;
    const isMatch = (index: number): boolean => matches(items.at(index) as OptionItem);
    if (items.holding) return [...items.holding.loaded].find(isMatch) ?? -1;
    for (let index = 0; index < items.count; index++) if (isMatch(index)) return index;
    return -1;
  }
}

declare module '../../../i18n/words.js' {
  interface Words {
    loadingOptions: string;
    optionsNotLoaded: string;
  }
}
