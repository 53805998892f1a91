/** Reads the layout, and gives what to write once every other reader has had its turn. */
export type LayoutTask = () => () => void;

const pending = new Set<LayoutTask>();
const repeats = new Set<LayoutTask>();
const requestFlush = beforePaint(flushLayoutTasks);

/** Runs a task before the next paint. All the tasks of a frame share one layout. */
export function queueLayoutTask(task: LayoutTask): void {
  pending.add(task);
  requestFlush();
}

/** For a task's write that changes what it read. All that ask share one more layout. */
export function repeatLayoutTask(task: LayoutTask): void {
  repeats.add(task);
}

export function flushLayoutTasks(): void {
  run(pending);
  while (repeats.size > 0) run(repeats);
}

function run(queue: Set<LayoutTask>): void {
  const tasks = [...queue];
  queue.clear();
  for (const write of tasks.map((read) => read())) write();
}

/**
 * Gives a function that asks for `task` to run before the next paint, once for any number of asks.
 *
 * The first run of a frame comes at once, since the ask may come from a frame callback, and the
 * next such callback would be a frame too late. Later asks wait for the frame: a parser or a
 * framework that adds one node at a time must not force one layout each.
 */
export function beforePaint(task: () => void): () => void {
  let frameRequested = false;
  return () => {
    if (frameRequested) return;
    frameRequested = true;
    queueMicrotask(task);
    requestAnimationFrame(() => {
      frameRequested = false;
      task();
    });
  };
}
