import type { ReactiveController } from '@lit/reactive-element';
import type { SuruElement } from '../core/suru-element.js';

const hosts = new WeakMap<Node, SuruElement>();
/** The slots of each watched host, until its content next changes. */
const knownSlots = new WeakMap<Node, string[] | undefined>();
let observer: MutationObserver | undefined;

function updateHosts(records: MutationRecord[]): void {
  // A form control updates at once, so it is asked once for any number of changes.
  const changed = new Set<Node>();
  for (const { target } of records) {
    for (let node: Node | null = target; node && !changed.has(node); node = node.parentNode) {
      changed.add(node);
    }
  }
  for (const node of changed) {
    knownSlots.delete(node);
    hosts.get(node)?.requestUpdate();
  }
}

/** Reports changes of children now, and not in a microtask. */
export function flushChildChanges(): void {
  updateHosts(observer?.takeRecords() ?? []);
}

/**
 * Tells an element which of its slots are in use, and updates it when its content changes.
 * Unlike `slotchange`, this works for a slot that is rendered only when it has content.
 */
export class ChildrenController implements ReactiveController {
  readonly #host: SuruElement;
  readonly #options: MutationObserverInit;

  /** @param attributes Further attributes of children that the host cares about. */
  constructor(host: SuruElement, attributes: string[] = []) {
    this.#host = host;
    this.#options = {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['slot', 'hidden', ...attributes],
    };
    host.addController(this);
  }

  hostConnected(): void {
    // An observer does not keep its targets alive, so one serves all and is never disconnected.
    hosts.set(this.#host, this.#host);
    (observer ??= new MutationObserver(updateHosts)).observe(this.#host, this.#options);
  }

  /**
   * The slots that have something to show, in the order of their first children; `''` is the
   * default slot. Unknown on a server and while hydrating.
   */
  get usedSlots(): string[] | undefined {
    if (!this.#host.isHydrated) return undefined;
    const names: string[] = [];
    for (let child = this.#host.firstChild; child; child = child.nextSibling) {
      const name = slotShownIn(child);
      if (name !== undefined && !names.includes(name)) names.push(name);
    }
    return names;
  }

  /** Whether a slot was in use when the content last changed. This is quick however many children there are. */
  uses(name: string): boolean {
    const host = this.#host;
    const slots = knownSlots.get(host) ?? this.usedSlots;
    if (hosts.has(host)) knownSlots.set(host, slots);
    return !!slots?.includes(name);
  }
}

/** The slot that a child shows something in. */
export function slotShownIn(child: Node): string | undefined {
  if (child.nodeType === Node.ELEMENT_NODE) {
    return (child as HTMLElement).hidden ? undefined : (child as Element).slot;
  }
  return child.nodeType === Node.TEXT_NODE && child.nodeValue?.trim() ? '' : undefined;
}
