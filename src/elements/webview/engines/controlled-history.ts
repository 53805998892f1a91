import type { HistoryEntry } from '../engine.js';
import { withoutHash } from '../page/page-history.js';
import { evaluateIn, type ControlledFrame } from './controlled-frame-api.js';
import { maxHistoryLength, TabHistory } from './tab-history.js';

interface Entry extends HistoryEntry {
  /** The entry's key in the Navigation API. */
  readonly key?: string | undefined;
  /** When its document was made, which tells that from any other. */
  readonly madeAt?: number;
}

type PageFacts = [
  url: string,
  key: string | undefined,
  length: number,
  title: string,
  madeAt: number,
];

const readFacts =
  '[location.href, navigation.currentEntry?.key, history.length, document.title, performance.timeOrigin]';

/** A Controlled Frame moves through its history, but does not list it. This works out the list. */
export class ControlledHistory extends TabHistory<Entry> {
  /** Where a move that the view asked for will end. */
  targetIndex?: number | undefined;

  #updates: Promise<void> = Promise.resolve();

  /** How far it is to the nearest other entry with an address, behind if one is as near as ahead. */
  offsetTo(url: string): number | undefined {
    const offsets = this.entries.flatMap((entry, index) =>
      index !== this.index && withoutHash(entry.url) === withoutHash(url) ? index - this.index : [],
    );
    return offsets.sort((one, other) => Math.abs(one) - Math.abs(other))[0];
  }

  /** Whether going to an entry keeps the document that is shown. */
  isInDocument(index: number): boolean {
    return this.entries[index]?.madeAt === this.current?.madeAt;
  }

  /** Call it after each commit. It resolves once the list is right. */
  recordCommit(frame: ControlledFrame, url: string): Promise<void> {
    const { targetIndex } = this;
    this.targetIndex = undefined;
    const facts = Promise.all([
      evaluateIn(frame, readFacts),
      frame.canGoForward().catch(() => false),
    ]);
    return (this.#updates = this.#updates.then(async () => {
      const [found, canGoForward] = await facts;
      // No script runs in an error page or a blank one.
      if (found) this.#place(found as PageFacts, targetIndex, canGoForward);
      else this.#guess(url, targetIndex, canGoForward);
    }));
  }

  /** Waits for the last commit to be recorded, so that the title goes to the right entry. */
  setTitle(title: string): Promise<void> {
    return (this.#updates = this.#updates.then(() => this.amend({ title })));
  }

  #place(facts: PageFacts, targetIndex: number | undefined, canGoForward: boolean): void {
    const [url, key, length, title, madeAt] = facts;
    const known = key ? this.entries.findIndex((entry) => entry.key === key) : -1;
    const entry = { url, key, title, madeAt };
    const isFull = length === maxHistoryLength && this.index === length - 1;
    if (known >= 0) this.put(known, entry);
    else if (canGoForward) this.put(targetIndex ?? this.index, entry);
    else if (isFull) this.push(entry);
    else this.put(Math.min(length - 1, this.entries.length), entry);
    if (!canGoForward) this.entries.length = this.index + 1;
  }

  #guess(url: string, targetIndex: number | undefined, canGoForward: boolean): void {
    const isNew = targetIndex === undefined && !canGoForward && url !== this.current?.url;
    if (isNew) this.push({ url, title: '' });
    else this.put(targetIndex ?? this.index, { url, title: '' });
  }
}
