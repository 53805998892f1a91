import type { Agent, PageWindow } from './agent.js';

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
class Replay {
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

const heldCalls = Symbol.for('suru-webview held calls');
const held = ['alert', 'confirm', 'prompt', 'open'] as const;
type Holder = PageWindow & { [heldCalls]?: [name: (typeof held)[number], args: unknown[]][] };

/** How long an answer waits for the page to put its question again, in milliseconds. */
const answerLife = 3000;

/** Records calls made before the agent has started, which the sandbox would silently ignore. */
export function holdEarlyCalls(page: Holder): void {
  const calls: Holder[typeof heldCalls] = (page[heldCalls] = []);
  for (const name of held) {
    const original = page[name].bind(page) as (...args: unknown[]) => unknown;
    const note = (...args: unknown[]): unknown => {
      if (calls.length < 10) calls.push([name, args]);
      return original(...args);
    };
    Object.assign(page, { [name]: note });
  }
}

export function repeatEarlyCalls(page: Holder): void {
  for (const [name, args] of page[heldCalls]?.splice(0) ?? []) {
    (page[name] as (...args: unknown[]) => unknown)(...args);
  }
}

/**
 * A framed page cannot wait for the view's dialog, so `confirm()` and `prompt()` say "cancelled"
 * at once. If the user then accepts, the action that led to it is repeated, and this time the page gets
 * the answer. To the page, that is a user who cancels and tries again.
 */
export function askForDialogs(agent: Agent): void {
  const replay = new Replay(agent.page);
  let answers: { question: string; answer: unknown[] }[] = [];
  let given: typeof answers = [];
  let expiry: ReturnType<typeof setTimeout> | undefined;

  function ask(kind: string, message: string, defaultText = ''): unknown[] | null {
    const question = `${kind} ${message}`;
    const known = answers[0]?.question === question ? answers.shift() : undefined;
    if (known) {
      given.push(known);
      return known.answer;
    }
    // A handler may ask several things in turn, and each repeat starts from its first.
    const earlier = [...given];
    const repeat = replay.ofCurrentAction;
    let immediate: unknown[] | null | undefined;
    let isWaiting = true;
    agent.ask({ type: 'dialog', kind, message, defaultText }, (answer) => {
      if (isWaiting) immediate = answer;
      if (isWaiting || !answer) return;
      answers = [...earlier, { question, answer }];
      given = [];
      clearTimeout(expiry);
      expiry = setTimeout(forget, answerLife);
      if (repeat) agent.gestures.renew();
      repeat?.();
    });
    isWaiting = false;
    return immediate ?? null;
  }

  function forget(): void {
    [answers, given] = [[], []];
  }

  // A stored answer applies only to the repeated action, so new input from the user clears it.
  for (const type of ['pointerdown', 'keydown']) {
    agent.page.addEventListener(type, (event) => event.isTrusted && forget(), true);
  }

  const asText = (value: unknown = ''): string => String(value);
  Object.assign(agent.page, {
    alert(message?: unknown): void {
      agent.alerts.opened();
      const question = { kind: 'alert', message: asText(message), defaultText: '' };
      agent.ask({ type: 'dialog', ...question }, () => agent.alerts.closed());
    },
    confirm: (message?: unknown): boolean => ask('confirm', asText(message)) !== null,
    prompt(message?: unknown, defaultText?: unknown): string | null {
      const answer = ask('prompt', asText(message), asText(defaultText));
      return answer && asText(answer[0]);
    },
  });
}
