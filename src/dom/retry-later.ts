const firstDelay = 1000;
const longestDelay = 60_000;

const waiting = new Set<() => void>();
let delay = firstDelay;

function retryAtNextChance(): void {
  const listening = new AbortController();
  const retry = (nextDelay: number): void => {
    delay = nextDelay;
    listening.abort();
    clearTimeout(timer);
    const tasks = [...waiting];
    waiting.clear();
    for (const task of tasks) task();
  };
  const timer = setTimeout(() => retry(Math.min(2 * delay, longestDelay)), delay);
  for (const type of ['online', 'pointerdown', 'keydown']) {
    addEventListener(type, () => retry(firstDelay), { capture: true, signal: listening.signal });
  }
}

/** Runs a failed fetch again at the user's next press, when the network is back, or after a growing delay. */
export function retryLater(task: () => void): void {
  if (waiting.size === 0) retryAtNextChance();
  waiting.add(task);
}
