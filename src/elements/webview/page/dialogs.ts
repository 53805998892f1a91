import type { Agent } from './agent.js';
import { asText } from './early-calls.js';
import { Replay } from './replay.js';

/** How long an answer waits for the page to put its question again, in milliseconds. */
const answerLife = 3000;

type Kind = 'alert' | 'confirm' | 'prompt';

/** What `accept()` was given, null for a refusal, or `pass` if the browser is to ask instead. */
type Outcome = unknown[] | null | 'pass';

/**
 * Offers a page's dialogs to the view. A framed page cannot wait for a dialog that the view draws, so
 * unless the application takes one over, the browser's own is shown and the page gets the real answer.
 *
 * For one that is taken over and not answered at once, `confirm()` and `prompt()` say "cancelled". If
 * the user then accepts, the action that led to it is repeated, and this time the page gets the answer.
 */
export function askForDialogs(agent: Agent, isDirect: boolean): void {
  const { page } = agent;
  const replay = new Replay(page);
  let answers: { question: string; answer: unknown[] }[] = [];
  let given: typeof answers = [];
  let expiry: ReturnType<typeof setTimeout> | undefined;
  let isCustom = false;
  let immediate: Outcome = null;
  agent.on('dialogs', ({ custom }) => (isCustom = custom));
  agent.on('pass', () => (immediate = 'pass'));

  function ask(kind: Kind, message: string, defaultText = ''): Outcome {
    if (!isDirect && !isCustom) {
      agent.send({ type: 'asked', kind, message, defaultText });
      return 'pass';
    }
    const question = `${kind} ${message}`;
    const known = answers[0]?.question === question ? answers.shift() : undefined;
    if (known) {
      given.push(known);
      return known.answer;
    }
    // A handler may ask several things in turn, and each repeat starts from its first.
    const earlier = [...given];
    const repeat = replay.ofCurrentAction;
    let isWaiting = true;
    immediate = null;
    if (kind === 'alert') agent.alerts.opened();
    agent.ask({ type: 'dialog', kind, message, defaultText }, (answer) => {
      if (kind === 'alert') agent.alerts.closed();
      else if (isWaiting) immediate ??= answer;
      else if (answer) repeatWith([...earlier, { question, answer }], repeat);
    });
    isWaiting = false;
    return immediate;
  }

  function repeatWith(known: typeof answers, repeat: (() => void) | undefined): void {
    [answers, given] = [known, []];
    clearTimeout(expiry);
    expiry = setTimeout(forget, answerLife);
    if (repeat) agent.gestures.renew();
    repeat?.();
  }

  function forget(): void {
    [answers, given] = [[], []];
  }

  // A stored answer applies only to the repeated action, so new input from the user clears it.
  for (const type of ['pointerdown', 'keydown']) {
    page.addEventListener(type, (event) => event.isTrusted && forget(), true);
  }

  const native = {
    alert: page.alert.bind(page),
    confirm: page.confirm.bind(page),
    prompt: page.prompt.bind(page),
  };
  Object.assign(page, {
    alert(message?: unknown): void {
      if (ask('alert', asText(message)) === 'pass') native.alert(asText(message));
    },
    confirm(message?: unknown): boolean {
      const outcome = ask('confirm', asText(message));
      return outcome === 'pass' ? native.confirm(asText(message)) : outcome !== null;
    },
    prompt(message?: unknown, defaultText?: unknown): string | null {
      const texts = [asText(message), asText(defaultText)] as const;
      const outcome = ask('prompt', ...texts);
      return outcome === 'pass' ? native.prompt(...texts) : outcome && asText(outcome[0]);
    },
  });
}
