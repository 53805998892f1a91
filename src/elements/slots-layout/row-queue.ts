import { sizingQueue } from '../../dom/layout-queue.js';
import { Family } from './similar-rows.js';
import { groupLookalikes } from './lookalikes.js';
import { RowObserver } from './row-observer.js';
import type { Row } from './slots-row.js';

/** How many of a group of lookalikes are measured: about a tall screenful. */
const sampleSize = 32;

const families = new WeakMap<Row, Family>();
const pending = new Set<Row>();
const observer = new RowObserver(queueRow);

function queueRow(row: Row): void {
  families.get(row)?.wake(row);
  pending.add(row);
  sizingQueue.add(measureRows);
}

function formFamilies(rows: Row[]): void {
  if (rows.length <= sampleSize) return;
  // A family's style sheet can serve only the document that made it.
  const newRows = rows.filter(
    (row) => !row.heights && !families.has(row) && row.host.ownerDocument === document,
  );
  for (const group of groupLookalikes(newRows).filter(({ length }) => length > sampleSize)) {
    const family = new Family(group.slice(sampleSize));
    for (const row of group) families.set(row, family);
  }
}

/** Arranges a new or changed row before the next paint, and again whenever its size changes. */
export function arrangeRow(row: Row): void {
  queueRow(row);
  families.delete(row);
}

export function forgetRow(row: Row): void {
  families.get(row)?.wake(row);
  families.delete(row);
  pending.delete(row);
  observer.unobserve(row);
}

function measureRows(): () => void {
  const rows = [...pending];
  pending.clear();
  formFamilies(rows);
  const awake = rows.filter((row) => !families.get(row)?.resting.has(row));

  // The main box of a resting row is first reported when the browser stops skipping it.
  for (const row of rows) observer.observe(row, row.main);
  for (const row of awake) observer.observe(row, row.layout);

  const measured = awake.map((row) => ({ row, measurement: row.measure() }));
  return () => {
    for (const { row, measurement } of measured) {
      if (measurement) row.apply(measurement);
      // One wrong guess wakes them all, so that it cannot move the list a second time.
      const family = families.get(row);
      if (family && !family.agreesWith(row, measurement)) family.resting.forEach(queueRow);
    }
    if (pending.size > 0) sizingQueue.repeat(measureRows);
  };
}
