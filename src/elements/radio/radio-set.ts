import { arrowKeys, RovingTabStop } from '../../a11y/roving-tab-stop.js';
import { beforePaint } from '../../dom/layout-queue.js';
import { sharedState } from '../../util/shared-state.js';

/** What a set and a group need of a `<u-radio>`. */
export interface RadioMember extends HTMLElement {
  readonly value: string;
  checked: boolean;
  readonly disabled: boolean;
  readonly required: boolean;
  readonly isUsable: boolean;
  readonly set: RadioSet | undefined;
  regroup(): void;
  follow(isOn: boolean): void;
  showSet(): void;
  showPosition(position: number, size: number): void;
}

/** What a radio button needs of a `<u-radio-group>`. */
export interface RadioGroupHost extends Element {
  readonly name: string;
  readonly disabled: boolean;
  requestUpdate(): void;
  dropWantedValue(): void;
  awaits(value: string): boolean;
}

/** The group around a radio button, once that is defined. */
export function groupOf(radio: Element): RadioGroupHost | null {
  return radio.closest<RadioGroupHost>('u-radio-group:defined');
}

export function radiosUnder(root: Node): RadioMember[] {
  return [...(root as ParentNode).querySelectorAll<RadioMember>('u-radio:defined')];
}

/** By their group, form or tree, and then by name. A group may come from another copy of the library. */
const sets = sharedState('radio-sets', new WeakMap<Node, Map<string, RadioSet>>());

/**
 * Radio buttons of which at most one is on. Native ones cannot see each other across shadow roots,
 * so this keeps what they share. For speed, a change updates only the members that it affects.
 */
export class RadioSet {
  readonly members = new Set<RadioMember>();
  readonly tabStop = new RovingTabStop<RadioMember>(arrowKeys('vertical', 'horizontal'));
  chosen?: RadioMember;
  /** Whether one of them is required and none is on. */
  isMissing = false;

  readonly #required = new Set<RadioMember>();
  readonly #onEmpty: () => void;
  #focused?: RadioMember;

  private constructor(onEmpty: () => void) {
    this.#onEmpty = onEmpty;
  }

  /** The set of a group, or that of a name in a form or a tree. */
  static of(owner: Node, name = ''): RadioSet {
    const byName = sets.get(owner) ?? new Map<string, RadioSet>();
    const set = byName.get(name) ?? new RadioSet(() => byName.delete(name));
    sets.set(owner, byName.set(name, set));
    return set;
  }

  /** The radio button that is on in a group. Unlike `of()`, this creates no set. */
  static chosenIn(group: Node): RadioMember | undefined {
    return sets.get(group)?.get('')?.chosen;
  }

  /** Takes in a new member, or a change in one. */
  update(radio: RadioMember, hasFocus: boolean): void {
    const previous = this.chosen;
    this.members.add(radio);
    this.#forget(radio);
    if (radio.required) this.#required.add(radio);
    if (hasFocus) this.#focused = radio;
    if (radio.checked) this.chosen = radio;
    if (radio.checked && previous !== radio) previous?.follow(false);
    this.#updateMembers(radio);
  }

  delete(radio: RadioMember): void {
    this.members.delete(radio);
    this.#forget(radio);
    this.#updateMembers();
    if (this.members.size === 0) this.#onEmpty();
  }

  #forget(radio: RadioMember): void {
    this.#required.delete(radio);
    if (this.#focused === radio) this.#focused = undefined;
    if (this.chosen === radio) this.chosen = undefined;
  }

  #updateMembers(changed?: RadioMember): void {
    const { chosen, tabStop, isMissing: wasMissing } = this;
    const formerStop = tabStop.current;
    const stop = (tabStop.current = this.#focused ?? (chosen?.isUsable ? chosen : undefined));
    this.isMissing = !chosen && this.#required.size > 0;
    const affectsAll = this.isMissing !== wasMissing || !stop !== !formerStop;
    for (const radio of affectsAll ? this.members : [formerStop, stop, changed]) {
      radio?.showSet();
    }
  }
}

const setsToNumber = new Set<RadioSet>();

const requestNumbering = beforePaint(() => {
  const members = [...setsToNumber].flatMap((set) => [...set.members]);
  // Removal from a detached tree fires no callback, so check that these still belong.
  for (const radio of members) if (!radio.isConnected) radio.regroup();
  const counts = new Map(Array.from(setsToNumber, (set) => [set, 0]));
  setsToNumber.clear();
  const roots = new Set(members.flatMap((radio) => (radio.isConnected ? radio.getRootNode() : [])));
  for (const radio of [...roots].flatMap(radiosUnder)) {
    const count = radio.set && counts.get(radio.set);
    if (!radio.set || count === undefined) continue;
    counts.set(radio.set, count + 1);
    radio.showPosition(count + 1, radio.set.members.size);
  }
});

/** Tells each member which of how many it is. One arrival changes that for all, so this is batched. */
export function renumber(set: RadioSet): void {
  setsToNumber.add(set);
  requestNumbering();
}
