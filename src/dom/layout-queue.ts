import { beforePaint } from './before-paint.js';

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
