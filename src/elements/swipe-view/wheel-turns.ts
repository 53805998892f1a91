/** A stroke of the wheel or touchpad ends with a pause of this many milliseconds. */
const pause = 200;

/** In pixels. Less is a touchpad's tremor. */
const turningDistance = 30;

/** A stroke that is still at full strength after this many milliseconds turns another page. */
const repeatTime = 500;

/** Gives one page turn for each stroke, however long its momentum runs on. */
export class WheelTurns {
  #lastTime = -Infinity;
  #travel = 0;
  #strongest = 0;
  /** When the stroke turned a page, or last scrolled something else. */
  #spentAt?: number;

  /** Says whether this step of the wheel turns a page. */
  take(distance: number, time: number): boolean {
    if (time - this.#lastTime > pause || distance * this.#travel < 0) {
      this.#travel = this.#strongest = 0;
      this.#spentAt = undefined;
    }
    this.#lastTime = time;
    this.#travel += distance;
    this.#strongest = Math.max(this.#strongest, Math.abs(distance));
    const turns =
      this.#spentAt === undefined
        ? Math.abs(this.#travel) >= turningDistance
        : time - this.#spentAt > repeatTime &&
          Math.abs(distance) >= Math.max(this.#strongest, turningDistance);
    if (turns) this.#spentAt = time;
    return turns;
  }

  /** Notes a step that scrolled something else. Reaching the end of that must not turn a page. */
  skip(time: number): void {
    this.#lastTime = this.#spentAt = time;
    this.#travel = 0;
  }
}
