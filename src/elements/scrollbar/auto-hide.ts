import { QuietTimer } from '../../dom/timers.js';

/** In milliseconds: until scrolling counts as over, the steppers fold away, and the bar fades. */
const scrollPause = 150;
const collapsePause = 1000;
const fadePause = 3000;

/** Remembers how recently a scrollbar was used, which decides whether it shows and how. */
export class AutoHide {
  /** A mouse is near the bar, or was a moment ago. */
  expanded = false;

  readonly #onChange: () => void;
  readonly #scrolling: QuietTimer;
  readonly #collapsing: QuietTimer;
  readonly #fading: QuietTimer;
  #wasInUse = false;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#scrolling = new QuietTimer(scrollPause, onChange);
    this.#fading = new QuietTimer(fadePause, onChange);
    this.#collapsing = new QuietTimer(collapsePause, () => {
      this.expanded = false;
      onChange();
    });
  }

  get scrolling(): boolean {
    return this.#scrolling.running;
  }

  noteScroll(): void {
    this.#scrolling.restart();
  }

  noteMouse(isNear: boolean): void {
    if (isNear) {
      this.#collapsing.cancel();
      if (this.expanded) return;
      this.expanded = true;
      this.#onChange();
    } else if (this.expanded && !this.#collapsing.running) {
      this.#collapsing.restart();
    }
  }

  /** Whether the bar shows: while it is in use, and for a while after. */
  shows(active: boolean): boolean {
    const inUse = active || this.expanded;
    if (inUse) this.#fading.cancel();
    else if (this.#wasInUse) this.#fading.restart();
    this.#wasInUse = inUse;
    return inUse || this.#fading.running;
  }

  reset(): void {
    this.expanded = this.#wasInUse = false;
    for (const timer of [this.#scrolling, this.#collapsing, this.#fading]) timer.cancel();
  }
}
