// Tells each radio button which of how many it is. One arrival changes that for its whole set, so
// this waits for the paint.
import { beforePaint } from '../../dom/layout-queue.js';
import { radiosUnder } from './find-radios.js';
import type { RadioSet } from './radio-set.js';

const pending = new Set<RadioSet>();

const requestNumbering = beforePaint(() => {
  const members = [...pending].flatMap((set) => [...set.members]);
  // One that was taken out of a tree outside the page had no callback.
  for (const radio of members) if (!radio.isConnected) radio.regroup();
  const counts = new Map(Array.from(pending, (set) => [set, 0]));
  pending.clear();
  const roots = new Set(members.flatMap((radio) => (radio.isConnected ? radio.getRootNode() : [])));
  for (const radio of [...roots].flatMap(radiosUnder)) {
    const count = radio.set && counts.get(radio.set);
    if (!radio.set || count === undefined) continue;
    counts.set(radio.set, count + 1);
    radio.showPosition(count + 1, radio.set.members.size);
  }
});

export function renumber(set: RadioSet): void {
  pending.add(set);
  requestNumbering();
}
