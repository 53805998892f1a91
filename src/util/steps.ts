/** Long work that may be paused at each `yield`. A step takes well under a millisecond. */
export type Steps<Result> = Generator<undefined, Result, undefined>;

/** In milliseconds. Input waits for at most one slice. */
const sliceTime = 12;

/** Unlike a timeout, a message is not delayed, even in a hidden tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Gives the result if the work ends within some steps. */
export function tryAtOnce<Result>(steps: Steps<Result>, most: number): Result | undefined {
  for (let count = 0; count < most; count++) {
    const step = steps.next();
    if (step.done) return step.value;
  }
  return undefined;
}

/** Does the rest of the work, and lets the browser answer input between slices of it. */
export async function runInSlices<Result>(
  steps: Steps<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  for (;;) {
    await nextTask();
    signal?.throwIfAborted();
    const end = performance.now() + sliceTime;
    while (performance.now() < end) {
      const step = steps.next();
      if (step.done) return step.value;
    }
  }
}
