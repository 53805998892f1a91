/** Holds back what a true `alert()` would have, such as leaving the page. */
export class OpenAlerts {
  #count = 0;
  #held?: (() => void) | undefined;

  opened(): void {
    this.#count++;
  }

  closed(): void {
    this.#count--;
    this.afterwards(this.#held);
  }

  /** Runs an action once no alert is open, unless a later one has taken its place. */
  afterwards(action: (() => void) | undefined): void {
    this.#held = this.#count > 0 ? action : undefined;
    if (this.#count === 0) action?.();
  }
}
