/** A held press repeats after a pause, and then at an interval, in milliseconds. */
const pause = 300;
const interval = 60;

/** Repeats the action of a button for as long as that is held. */
export class Repeater {
  #timeout?: ReturnType<typeof setTimeout>;

  /** The first repeat comes after a pause. */
  start(action: () => void, delay = pause): void {
    this.stop();
    this.#timeout = setTimeout(() => {
      this.start(action, interval);
      action();
    }, delay);
  }

  stop(): void {
    clearTimeout(this.#timeout);
  }
}
