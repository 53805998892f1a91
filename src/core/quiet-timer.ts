/** Calls back once a stretch of time has passed with no restart. */
export class QuietTimer {
  readonly #delay: number;
  readonly #onQuiet: () => void;
  #timeout?: ReturnType<typeof setTimeout>;
  #frame?: number;

  constructor(delay: number, onQuiet: () => void) {
    this.#delay = delay;
    this.#onQuiet = onQuiet;
  }

  get running(): boolean {
    return this.#timeout !== undefined;
  }

  restart(): void {
    this.cancel();
    // After a stall the timer fires first, so give the frame's events their turn to restart it.
    this.#timeout = setTimeout(() => {
      this.#frame = requestAnimationFrame(() => {
        this.cancel();
        this.#onQuiet();
      });
    }, this.#delay);
  }

  cancel(): void {
    clearTimeout(this.#timeout);
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#timeout = this.#frame = undefined;
  }
}
