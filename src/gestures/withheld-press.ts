const replayed = new WeakSet<Event>();

/** Whether an event is one of the copies that the arbiter sends to the content. */
export function isReplayed(event: Event): boolean {
  return replayed.has(event);
}

/** Sends a copy of a pointer or mouse event, under any type. */
export function replay(event: MouseEvent, target: EventTarget, type: string = event.type): void {
  const copy = new (event.constructor as typeof MouseEvent)(type, event);
  replayed.add(copy);
  target.dispatchEvent(copy);
}

/** A press that the content has not been told of yet. */
export class WithheldPress {
  readonly #target: EventTarget;
  readonly #timeout?: ReturnType<typeof setTimeout>;
  #events: MouseEvent[] = [];
  #state: 'withheld' | 'delivered' | 'dropped' = 'withheld';

  constructor(target: EventTarget, delay: number | undefined) {
    this.#target = target;
    if (delay) this.#timeout = setTimeout(() => this.deliver(), delay);
  }

  get delivered(): boolean {
    return this.#state === 'delivered';
  }

  /** Holds back the `pointerdown`, or the `mousedown` that follows it. */
  hold(event: MouseEvent): void {
    if (this.delivered) return;
    event.stopPropagation();
    this.#events.push(event);
  }

  deliver(): void {
    if (this.#state !== 'withheld') return;
    this.#state = 'delivered';
    clearTimeout(this.#timeout);
    for (const event of this.#events) replay(event, this.#target);
  }

  drop(): void {
    if (this.#state === 'withheld') this.#state = 'dropped';
    clearTimeout(this.#timeout);
  }
}
