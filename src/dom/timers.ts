/**
 * The deadline of every running timer's task. One timeout serves them all. A hidden tab has no frames
 * to run them in, so the tasks are held weakly, or they would keep removed elements alive.
 */
const deadlines = new Map<WeakRef<() => void>, number>();
let alarm: { time: number; timeout: ReturnType<typeof setTimeout>; frame: number } | undefined;

function clearAlarm(): void {
  if (!alarm) return;
  clearTimeout(alarm.timeout);
  cancelAnimationFrame(alarm.frame);
  alarm = undefined;
}

function wakeBy(time: number): void {
  if (time >= (alarm?.time ?? Infinity)) return;
  clearAlarm();
  // After a stall the timeout comes first, so give the frame's events their turn to restart timers.
  const timeout = setTimeout(() => {
    if (alarm) alarm.frame = requestAnimationFrame(runDueTasks);
  }, time - performance.now());
  alarm = { time, timeout, frame: 0 };
}

function runDueTasks(): void {
  const now = performance.now();
  const due = [...deadlines].filter(([, time]) => time <= now).sort(([, a], [, b]) => a - b);
  try {
    for (const [task, time] of due) {
      // An earlier task may have restarted or cancelled this one.
      if (deadlines.get(task) !== time) continue;
      deadlines.delete(task);
      task.deref()?.();
    }
  } finally {
    alarm = undefined;
    wakeBy(Math.min(...deadlines.values()));
  }
}

/** Calls back once a stretch of time has passed with no restart. */
export class QuietTimer {
  readonly #delay: number;
  /** Keeps the task alive for as long as the timer. */
  readonly #onQuiet: () => void;
  readonly #task: WeakRef<() => void>;

  constructor(delay: number, onQuiet: () => void) {
    this.#delay = delay;
    this.#onQuiet = onQuiet;
    this.#task = new WeakRef(this.#onQuiet);
  }

  get running(): boolean {
    return deadlines.has(this.#task);
  }

  /** Cheap enough for every frame: a running timer only has its deadline moved. */
  restart(): void {
    const deadline = performance.now() + this.#delay;
    deadlines.set(this.#task, deadline);
    wakeBy(deadline);
  }

  cancel(): void {
    if (deadlines.delete(this.#task) && deadlines.size === 0) clearAlarm();
  }
}

/** Runs a task at once, then at most once an interval, and always after the last request. */
export class Throttle {
  readonly #task: () => void;
  readonly #resting: QuietTimer;
  #isDue = false;

  constructor(interval: number, task: () => void) {
    this.#task = task;
    this.#resting = new QuietTimer(interval, () => {
      if (this.#isDue) this.request();
    });
  }

  request(): void {
    this.#isDue = this.#resting.running;
    if (this.#isDue) return;
    this.#resting.restart();
    this.#task();
  }
}

export function delay(milliseconds: number): Promise<undefined> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
