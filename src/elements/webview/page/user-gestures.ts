/** For how long after a click or a key the page counts as acting on it, in milliseconds. */
const gestureLife = 3000;

interface Gesture {
  readonly type: string;
  readonly time: number;
  isConsumed: boolean;
}

/** Remembers what the user last did in a page. */
export class UserGestures {
  #last?: Gesture;

  constructor(page: Window) {
    const remember = (event: Event): void => {
      if (!event.isTrusted) return;
      // Enter or Space on a button is one gesture, though it leads to a click too.
      const isKeyboardClick = event.type === 'click' && (event as MouseEvent).detail === 0;
      const isConsumed =
        isKeyboardClick && !!this.#recent?.isConsumed && this.#recent.type === 'keydown';
      this.#last = { type: event.type, time: performance.now(), isConsumed };
    };
    for (const type of ['click', 'auxclick', 'dblclick', 'keydown']) {
      page.addEventListener(type, remember, true);
    }
  }

  get isRecent(): boolean {
    return !!this.#recent;
  }

  /** Says whether the user has just acted. It says so only once for each gesture. */
  consume(): boolean {
    const gesture = this.#recent;
    if (!gesture || gesture.isConsumed) return false;
    return (gesture.isConsumed = true);
  }

  /** The user has answered a dialog, which counts as acting again. */
  renew(): void {
    this.#last = { type: 'answer', time: performance.now(), isConsumed: false };
  }

  get #recent(): Gesture | undefined {
    const last = this.#last;
    return last && performance.now() - last.time < gestureLife ? last : undefined;
  }
}
