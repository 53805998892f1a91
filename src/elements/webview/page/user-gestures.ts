/** For how long after a click or a key the page counts as acting on it, in milliseconds. */
const gestureLife = 3000;

interface Gesture {
  readonly type: string;
  readonly time: number;
  isSpent: boolean;
}

/** Remembers what the user last did in a page. */
export class Gestures {
  #last?: Gesture;

  constructor(page: Window) {
    const remember = (event: Event): void => {
      if (!event.isTrusted) return;
      // Enter or Space on a button is one gesture, though it leads to a click too.
      const isEcho = event.type === 'click' && (event as MouseEvent).detail === 0;
      const isSpent = isEcho && !!this.#recent?.isSpent && this.#recent.type === 'keydown';
      this.#last = { type: event.type, time: performance.now(), isSpent };
    };
    for (const type of ['click', 'auxclick', 'dblclick', 'keydown']) {
      page.addEventListener(type, remember, true);
    }
  }

  get isRecent(): boolean {
    return !!this.#recent;
  }

  /** Says whether the user has just acted. Each gesture pays for one thing. */
  spend(): boolean {
    const gesture = this.#recent;
    if (!gesture || gesture.isSpent) return false;
    return (gesture.isSpent = true);
  }

  /** The user has answered a dialog, which counts as acting again. */
  renew(): void {
    this.#last = { type: 'answer', time: performance.now(), isSpent: false };
  }

  get #recent(): Gesture | undefined {
    const last = this.#last;
    return last && performance.now() - last.time < gestureLife ? last : undefined;
  }
}
