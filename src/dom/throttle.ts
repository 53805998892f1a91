import { QuietTimer } from './timers.js';

/** Runs a task at once, then at most once an interval, and always after the last request. */
export class Throttle {
  readonly #task: () => void;
  readonly #resting: QuietTimer;
  #isDue = false;

  constructor(interval: number, task: () => void) {
    this.#task = task;
    this.#resting = new QuietTimer(interval, () => {
      if (this.#isDue) this.request();
    });
  }

  request(): void {
    this.#isDue = this.#resting.running;
    if (this.#isDue) return;
    this.#resting.restart();
    this.#task();
  }
}
