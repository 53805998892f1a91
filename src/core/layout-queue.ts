import { beforePaint } from './before-paint.js';

/** Reads the layout, and gives what to write once every other reader has had its turn. */
export type LayoutTask = () => () => void;

const pending = new Set<LayoutTask>();
const requestFlush = beforePaint(flushLayoutTasks);

/** Runs a task before the next paint. All the tasks of a frame share one layout. */
export function queueLayoutTask(task: LayoutTask): void {
  pending.add(task);
  requestFlush();
}

export function flushLayoutTasks(): void {
  const tasks = [...pending];
  pending.clear();
  for (const write of tasks.map((read) => read())) write();
}
