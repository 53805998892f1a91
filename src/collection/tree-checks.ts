import { sameItems } from '../util/same-items.js';
import { IndexSet } from './index-set.js';
import type { Entry, Items } from './items.js';
import type { SelectionState, SelectionStore } from './selection-store.js';
import { entryAt, isTree, pathOf, type TreeItems } from './tree-items.js';

/** The user ticked or cleared an item. The latest decision on the way from a root holds. */
interface Decision {
  readonly isChecked: boolean;
  readonly time: number;
}

type State = boolean | 'mixed';

interface Survey {
  /** Leaves out the items that are clear. */
  readonly states: Map<unknown, State>;
  readonly checked: Entry[];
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
    return this.#surveyed().checked.length;
  }

  get indexes(): IndexSet {
    return this.size === 0
      ? nothing
      : IndexSet.upTo(this.#items().count).filter((row) => this.has(row));
  }

  get shownSize(): number {
    return this.indexes.size;
  }

  get state(): object {
    this.#surveyed();
    return this.#reported.state;
  }

  get keys(): SelectionState {
    return { all: false, keys: this.#surveyed().checked.map(({ key }) => key) };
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
    if (this.#items().holding?.filterText) this.add(enabled);
    else this.#decisions.set(undefined, { isChecked: true, time: ++this.#time });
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
    if (holding?.source !== this.#items().holding?.source) this.clear();
    this.#survey = undefined;
  }

  #stateAt(row: number): State {
    const items = this.#items();
    return items.has(row) && (this.#surveyed().states.get(items.keyAt(row)) ?? false);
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
    const survey: Survey = (this.#survey = { states: new Map(), checked: [] });
    const items = this.#items();
    if (isTree(items) && this.#decisions.size > 0) this.#visit(items, survey, new Set());

    const keys = survey.checked.map(({ key }) => key);
    if (!sameItems(keys, this.#reported.keys))
      this.#reported = { keys, state: keys.length > 0 ? {} : nothing };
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
    const { entries, isWhole } = items.family.childrenOf(entry);
    const children = new Map(isWhole ? [] : this.#remembered.get(entry?.key));
    for (const child of entries) children.set(child.key, child);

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
    if (entry && state) survey.states.set(entry.key, state);
    if (entry && state === true) survey.checked.splice(place, 0, entry);
    return state;
  }
}
