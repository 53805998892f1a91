import type { SuruElement } from '../core/suru-element.js';
import { ChildListController } from './child-list-controller.js';

/** Tells the slot names that are set here from the page's own, even in a clone of the markup. */
const prefix = 'u-';

/** A child may move to another layout, whose choice of slot the first must not undo. */
const owners = new WeakMap<Element, ChildSlots>();

/**
 * Lets a layout choose the slot of each child, and updates it when they change. Manual slot
 * assignment would need no attribute, but a server's shadow root cannot have it.
 */
export class ChildSlots {
  readonly #host: SuruElement;
  #placed: Element[] = [];

  /** @param attributes Attributes of children, beside `hidden`, that the host cares about. */
  constructor(host: SuruElement, attributes: readonly string[]) {
    this.#host = host;
    new ChildListController(host, attributes);
  }

  /** Puts each child in the slot `u-<name>`, or with no name in the default slot. */
  place(nameOf: (child: Element) => string | undefined): void {
    for (const child of this.#placed) {
      if (child.parentNode !== this.#host && owners.get(child) === this) setSlot(child, undefined);
    }
    this.#placed = [...this.#host.children];
    for (const child of this.#placed) {
      owners.set(child, this);
      setSlot(child, nameOf(child));
    }
  }
}

function setSlot(child: Element, name: string | undefined): void {
  if (name === undefined) {
    if (child.slot.startsWith(prefix)) child.removeAttribute('slot');
  } else if (child.slot !== prefix + name) {
    child.slot = prefix + name;
  }
}
