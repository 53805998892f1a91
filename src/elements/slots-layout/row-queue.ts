import { sizingQueue } from '../../dom/layout-queue.js';
import { BoxObserver } from '../../dom/resize-watcher.js';
import { SimilarRows, groupSimilarRows } from './similar-rows.js';
import type { SlotsRow } from './slots-row.js';

/** How many of a group of similar rows are measured: about a tall screenful. */
const sampleSize = 32;

const groups = new WeakMap<SlotsRow, SimilarRows>();
const pending = new Set<SlotsRow>();
const rowsByBox = new WeakMap<Element, SlotsRow>();
const reportedBoxes = new WeakSet<Element>();
// A `ResizeWatcher` would keep the rows of a discarded frame alive: they are never disconnected.
const sizes = new BoxObserver('content-box');

function queueRow(row: SlotsRow): void {
  groups.get(row)?.stopDeferring(row);
  pending.add(row);
  sizingQueue.add(measureRows);
}

function watchBox(row: SlotsRow, box: Element): void {
  if (rowsByBox.has(box)) return;
  rowsByBox.set(box, row);
  sizes.add(box, onResize);
}

/** Every box is reported once when it is first watched. That counts only if its height is new. */
function hasChanged({ target, contentRect }: ResizeObserverEntry): boolean {
  if (reportedBoxes.has(target)) return true;
  reportedBoxes.add(target);
  const row = rowsByBox.get(target);
  const known = target === row?.main ? row.heights?.main : row?.heights?.tallestSlot;
  return known === undefined ? contentRect.width > 0 : Math.abs(known - contentRect.height) > 0.01;
}

function onResize(entries: ResizeObserverEntry[]): void {
  const resized = entries.filter(hasChanged);
  if (resized.length === 0) return;
  // Changing a row's height from here would be a loop error for anyone who observes an ancestor.
  setTimeout(() => {
    for (const { target } of resized) {
      const row = rowsByBox.get(target);
      if (row) queueRow(row);
    }
  });
}

function deferSimilarRows(rows: SlotsRow[]): void {
  if (rows.length <= sampleSize) return;
  // A group's style sheet can serve only the document that made it.
  const newRows = rows.filter(
    (row) => !row.heights && !groups.has(row) && row.host.ownerDocument === document,
  );
  for (const members of groupSimilarRows(newRows).filter(({ length }) => length > sampleSize)) {
    const group = new SimilarRows(members.slice(sampleSize));
    for (const row of members) groups.set(row, group);
  }
}

/** Arranges a new or changed row before the next paint, and again whenever its size changes. */
export function arrangeRow(row: SlotsRow): void {
  queueRow(row);
  groups.delete(row);
}

export function forgetRow(row: SlotsRow): void {
  groups.get(row)?.stopDeferring(row);
  groups.delete(row);
  pending.delete(row);
  for (const box of [row.layout, row.main]) {
    reportedBoxes.delete(box);
    if (rowsByBox.delete(box)) sizes.delete(box, onResize);
  }
}

function measureRows(): () => void {
  const rows = [...pending];
  pending.clear();
  deferSimilarRows(rows);
  const due = rows.filter((row) => !groups.get(row)?.deferred.has(row));

  // The main box of a deferred row is first reported when the browser stops skipping it.
  for (const row of rows) watchBox(row, row.main);
  for (const row of due) watchBox(row, row.layout);

  const measured = due.map((row) => ({ row, measurement: row.measure() }));
  return () => {
    for (const { row, measurement } of measured) {
      if (measurement) row.apply(measurement);
      // If one row differs from the sample, measure them all, so that the list shifts only once.
      const group = groups.get(row);
      if (group && !group.agreesWith(row, measurement)) group.deferred.forEach(queueRow);
    }
    if (pending.size > 0) sizingQueue.repeat(measureRows);
  };
}
