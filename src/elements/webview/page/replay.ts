import type { PageWindow } from './agent.js';

const repeatable = ['click', 'auxclick', 'dblclick', 'keydown', 'input', 'change', 'submit'];

type Control = Partial<HTMLInputElement> & EventTarget;

/** Gives a function that fires an event again, without repeating its effect, such as a toggle. */
function replayOf(event: Event, page: PageWindow): () => void {
  const target = event.composedPath()[0] as Control;
  if (event.type === 'submit') {
    const { submitter } = event as SubmitEvent;
    return () => page.HTMLFormElement.prototype.requestSubmit.call(target, submitter);
  }
  const { type, value, checked } = target;
  const isToggle = type === 'checkbox' || type === 'radio';
  const isEdit = event.type === 'input' || event.type === 'change';
  return () => {
    // Told "cancelled", the page may have taken the user's change back.
    if (isEdit && isToggle) target.checked = checked;
    else if (isEdit && target.value !== value && type !== 'file') target.value = value;
    // A plain event toggles nothing.
    const Kind = isToggle && !event.defaultPrevented ? page.Event : event.constructor;
    target.dispatchEvent(new (Kind as typeof Event)(event.type, event));
  };
}

/** Knows which of the user's actions a page is handling at this moment. */
export class Replay {
  #handled: { event: Event; replay: () => void }[] = [];
  #isReplaying = false;

  constructor(page: PageWindow) {
    const note = (event: Event): void => {
      if (!event.isTrusted && !this.#isReplaying) return;
      this.#handled = [...this.#underWay, { event, replay: replayOf(event, page) }];
    };
    for (const type of repeatable) page.addEventListener(type, note, true);
  }

  /** A function that repeats that action. In a timer there is none, as no event is being handled. */
  get ofCurrentAction(): (() => void) | undefined {
    const [outermost] = this.#underWay;
    if (!outermost) return undefined;
    return () => {
      this.#isReplaying = true;
      try {
        outermost.replay();
      } finally {
        this.#isReplaying = false;
      }
    };
  }

  get #underWay(): { event: Event; replay: () => void }[] {
    return this.#handled.filter(({ event }) => event.eventPhase !== event.NONE);
  }
}
