import { sharedState } from '../../util/shared-state.js';
import type { Radio } from './radio.js';

/** By what they lie in, and then by name. A group may come from another copy of the library. */
const sets = sharedState('radio-sets', new WeakMap<Node, Map<string, RadioSet>>());

/**
 * Radio buttons of which one at most is on, and what a native one would know of the others. A change
 * touches all of them only when it changes all of them.
 */
export class RadioSet {
  readonly members = new Set<Radio>();
  chosen?: Radio;
  /** With none, each of them is a tab stop. */
  tabStop?: Radio;
  isMissing = false;

  readonly #required = new Set<Radio>();
  readonly #onEmpty: () => void;
  #focused?: Radio;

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

  /** Takes in a new member, or a change in one. */
  update(radio: Radio, hasFocus: boolean): void {
    const previous = this.chosen;
    this.members.add(radio);
    this.#forget(radio);
    if (radio.required) this.#required.add(radio);
    if (hasFocus) this.#focused = radio;
    if (radio.checked) this.chosen = radio;
    if (radio.checked && previous !== radio) previous?.follow(false);
    this.#arrange(radio);
  }

  delete(radio: Radio): void {
    this.members.delete(radio);
    this.#forget(radio);
    this.#arrange();
    if (this.members.size === 0) this.#onEmpty();
  }

  #forget(radio: Radio): void {
    this.#required.delete(radio);
    if (this.#focused === radio) this.#focused = undefined;
    if (this.chosen === radio) this.chosen = undefined;
  }

  #arrange(changed?: Radio): void {
    const { chosen, tabStop: formerStop, isMissing: wasMissing } = this;
    this.tabStop = this.#focused ?? (chosen?.isUsable ? chosen : undefined);
    this.isMissing = !chosen && this.#required.size > 0;
    const affectsAll = this.isMissing !== wasMissing || !this.tabStop !== !formerStop;
    for (const radio of affectsAll ? this.members : [formerStop, this.tabStop, changed]) {
      radio?.showSet();
    }
  }
}
