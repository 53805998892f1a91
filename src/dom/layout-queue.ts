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

/** Reads the layout, and gives what to write once every other reader has had its turn. */
export type LayoutTask = () => () => void;

function run(tasks: Set<LayoutTask>): void {
  const due = [...tasks];
  tasks.clear();
  for (const write of due.map((read) => read())) write();
}

/** Runs tasks before the next paint: all their reads and then all their writes, for one layout. */
class LayoutQueue {
  readonly #pending = new Set<LayoutTask>();
  readonly #repeats = new Set<LayoutTask>();
  readonly #requestFlush = beforePaint(() => this.flush());

  add(task: LayoutTask): void {
    this.#pending.add(task);
    this.#requestFlush();
  }

  /** For a task's write that changes what it read. All that ask share one more layout. */
  repeat(task: LayoutTask): void {
    this.#repeats.add(task);
  }

  flush(): void {
    run(this.#pending);
    while (this.#repeats.size > 0) run(this.#repeats);
  }
}

export const layoutQueue = new LayoutQueue();

/** For tasks that decide an element's height. Flush it before measuring content that may be new. */
export const sizingQueue = new LayoutQueue();
