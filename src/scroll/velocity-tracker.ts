interface Sample {
  readonly position: number;
  readonly time: number;
}

/** Velocity is averaged over this many milliseconds, and is 0 after a pause as long. */
const memory = 100;

export class VelocityTracker {
  #samples: Sample[] = [];

  add(position: number, time: number): void {
    const [first, last] = [this.#samples[0], this.#samples.at(-1)];
    const turned =
      first && last && (position - last.position) * (last.position - first.position) < 0;
    // The sample before is kept however old it is, since one alone gives no velocity.
    this.#samples = this.#samples.filter(
      (sample) => sample === last || (!turned && time - sample.time <= memory),
    );
    this.#samples.push({ position, time });
  }

  /** Accounts for a change of position that was no movement. */
  shiftBy(distance: number): void {
    this.#samples = this.#samples.map(({ position, time }) => ({
      position: position + distance,
      time,
    }));
  }

  /** In pixels per second. */
  velocityAt(time: number): number {
    const [first, last] = [this.#samples[0], this.#samples.at(-1)];
    if (!first || !last || last.time <= first.time || time - last.time >= memory) return 0;
    return ((last.position - first.position) * 1000) / (last.time - first.time);
  }
}
