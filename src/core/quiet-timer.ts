/** Calls back once a stretch of time has passed with no restart. */
export class QuietTimer {
  readonly #delay: number;
  readonly #onQuiet: () => void;
  #deadline?: number;
  #timeout?: ReturnType<typeof setTimeout>;
  #frame = 0;

  constructor(delay: number, onQuiet: () => void) {
    this.#delay = delay;
    this.#onQuiet = onQuiet;
  }

  get running(): boolean {
    return this.#deadline !== undefined;
  }

  /** Cheap enough for every frame: a running timer only has its deadline moved. */
  restart(): void {
    if (!this.running) this.#wait(this.#delay);
    this.#deadline = performance.now() + this.#delay;
  }

  cancel(): void {
    if (!this.running) return;
    clearTimeout(this.#timeout);
    cancelAnimationFrame(this.#frame);
    this.#deadline = undefined;
  }

  #wait(time: number): void {
    // After a stall the timeout comes first, so give the frame's events their turn to restart it.
    this.#timeout = setTimeout(() => {
      this.#frame = requestAnimationFrame(() => this.#check());
    }, time);
  }

  #check(): void {
    const left = (this.#deadline ?? 0) - performance.now();
    if (left > 0) {
      this.#wait(left);
    } else {
      this.#deadline = undefined;
      this.#onQuiet();
    }
  }
}
