import { sameItems } from '../util/same-items.js';
import { IndexSet } from './index-set.js';
import type { Entry, Items } from './items.js';
import type { SelectionState, SelectionStore } from './selection-store.js';
import { entryAt, isTree, pathOf, unloadedRows, type TreeItems } from './tree-items.js';

/** The user ticked or cleared an item. The latest decision on the way from a root holds. */
interface Decision {
  readonly isChecked: boolean;
  readonly time: number;
}

type State = boolean | 'mixed';

interface Survey {
  readonly states: Map<unknown, State>;
  readonly checked: Entry[];
  /** The keys of the items whose children are ticked as they load. */
  readonly passingOn: Set<unknown>;
  /** The keys of the items that are the opposite of what their parents pass on. */
  readonly exceptions: unknown[];
  /** How many ticked items are not at hand. */
  unseen: number;
}

const nothing = new IndexSet();

/** A tree's check boxes. Ticking an item ticks all that is inside it, even what has yet to load. */
export class TreeChecks implements SelectionStore {
  readonly #items: () => Items;
  /** Says which items keep their state when an ancestor is ticked. */
  readonly #isDisabled: (item: unknown) => boolean;
  /** By key. That of the whole tree is under `undefined`. */
  readonly #decisions = new Map<unknown, Decision>();
  /** The items on the way to each decision, by their parents, for when their pages are forgotten. */
  readonly #remembered = new Map<unknown, Map<unknown, Entry>>();
  #time = 0;
  #survey?: Survey;
  #reported: { keys: unknown[]; state: object } = { keys: [], state: nothing };

  constructor(items: () => Items, isDisabled: (item: unknown) => boolean) {
    this.#items = items;
    this.#isDisabled = isDisabled;
  }

  get size(): number {
    const { checked, unseen } = this.#surveyed();
    return checked.length + unseen;
  }

  get indexes(): IndexSet {
    const items = this.#items();
    if (this.size === 0 || !isTree(items)) return nothing;
    const { passingOn } = this.#surveyed();
    const unloaded = [...items.spans].flatMap(([key, span]) =>
      passingOn.has(key) ? unloadedRows(span) : [],
    );
    return new IndexSet(unloaded).with(
      items.holding?.loaded.filter((row) => this.has(row)) ?? nothing,
    );
  }

  get shownSize(): number {
    return this.indexes.size;
  }

  get state(): object {
    this.#surveyed();
    return this.#reported.state;
  }

  get keys(): SelectionState {
    const { checked, passingOn, exceptions } = this.#surveyed();
    return this.#isRemote
      ? { all: passingOn.has(undefined), keys: [...exceptions], ranges: [] }
      : { all: false, keys: checked.map(({ key }) => key), ranges: [] };
  }

  excludes(key: unknown): boolean {
    return (this.#surveyed().states.get(key) ?? true) !== true;
  }

  has(row: number): boolean {
    return this.#stateAt(row) === true;
  }

  isMixed(row: number): boolean {
    return this.#stateAt(row) === 'mixed';
  }

  items(): unknown[] {
    return this.#surveyed().checked.map(({ item }) => item);
  }

  add(rows: IndexSet): void {
    this.#decide(rows, true);
  }

  addAll(enabled: IndexSet): void {
    if (this.#isRemote) this.#decisions.set(undefined, { isChecked: true, time: ++this.#time });
    else this.add(enabled);
    this.#survey = undefined;
  }

  remove(rows: IndexSet): void {
    this.#decide(rows, false);
  }

  clear(): void {
    this.#decisions.clear();
    this.#remembered.clear();
    this.#survey = undefined;
  }

  follow({ holding }: Items): void {
    const now = this.#items().holding;
    // "All" meant the rows that the user had found, and must not come to mean others.
    const hasOtherRows = this.#decisions.has(undefined) && holding?.filterText !== now?.filterText;
    if (holding?.source !== now?.source || hasOtherRows) this.clear();
    this.#survey = undefined;
  }

  get #isRemote(): boolean {
    return !!this.#items().holding?.source;
  }

  #stateAt(row: number): State {
    const items = this.#items();
    if (!isTree(items) || !items.has(row)) return false;
    const { states, passingOn } = this.#surveyed();
    return items.isLoaded(row)
      ? (states.get(items.keyAt(row)) ?? false)
      : passingOn.has(items.placeAt(row).span.entry?.key);
  }

  #decide(rows: IndexSet, isChecked: boolean): void {
    const items = this.#items() as TreeItems;
    const decision = { isChecked, time: ++this.#time };
    for (const row of rows.except(rows.except(items.holding?.loaded ?? rows))) {
      const place = items.placeAt(row);
      let entry = entryAt(place);
      this.#decisions.set(entry.key, decision);
      for (const { span } of pathOf(place)) {
        const siblings = this.#remembered.get(span.entry?.key) ?? new Map<unknown, Entry>();
        this.#remembered.set(span.entry?.key, siblings.set(entry.key, entry));
        entry = span.entry ?? entry;
      }
    }
    this.#survey = undefined;
  }

  #surveyed(): Survey {
    if (this.#survey) return this.#survey;
    const survey: Survey = (this.#survey = {
      states: new Map(),
      checked: [],
      passingOn: new Set(),
      exceptions: [],
      unseen: 0,
    });
    const items = this.#items();
    if (isTree(items) && this.#decisions.size > 0) this.#visit(items, survey, new Set());

    // What is at hand changes as the user scrolls a data source, which is no change of selection.
    const keys = this.#isRemote ? [this.size, ...survey.exceptions] : this.keys.keys;
    if (!sameItems(keys, this.#reported.keys))
      this.#reported = { keys, state: this.size > 0 ? {} : nothing };
    return survey;
  }

  /** An item with children is ticked if they all are. */
  #visit(
    items: TreeItems,
    survey: Survey,
    ancestors: Set<unknown>,
    entry?: Entry,
    inherited?: Decision,
  ): State {
    const own = this.#decisions.get(entry?.key);
    const isKept = !!entry && this.#isDisabled(entry.item);
    const decision = isKept || (own?.time ?? 0) > (inherited?.time ?? 0) ? own : inherited;
    const { entries, isWhole, count = 0 } = items.family.childrenOf(entry);
    const children = new Map(isWhole ? [] : this.#remembered.get(entry?.key));
    for (const child of entries) children.set(child.key, child);
    if (entry && !!decision?.isChecked !== !!inherited?.isChecked)
      survey.exceptions.push(entry.key);
    if (decision?.isChecked) {
      survey.passingOn.add(entry?.key);
      survey.unseen += Math.max(0, count - children.size);
    }

    const place = survey.checked.length;
    const states = new Set<State>();
    ancestors.add(entry?.key);
    for (const child of children.values()) {
      if (ancestors.has(child.key)) continue;
      const state = this.#visit(items, survey, ancestors, child, decision);
      if (state || !this.#isDisabled(child.item)) states.add(state);
    }
    ancestors.delete(entry?.key);
    if (!isWhole || states.size === 0) states.add(!!decision?.isChecked);

    const state = states.size > 1 || states.has('mixed') ? 'mixed' : states.has(true);
    if (entry) survey.states.set(entry.key, state);
    if (entry && state === true) survey.checked.splice(place, 0, entry);
    return state;
  }
}
