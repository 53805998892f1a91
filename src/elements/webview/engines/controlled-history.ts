import type { HistoryEntry } from '../engine.js';
import { longestHistory, TabHistory } from './tab-history.js';
import { evaluateIn, type ControlledFrame } from './controlled-frame-api.js';

interface Entry extends HistoryEntry {
  /** The Navigation API's name for its place. */
  readonly key?: string | undefined;
}

type Reading = [url: string, key: string | undefined, length: number, title: string];

const reading = '[location.href, navigation.currentEntry?.key, history.length, document.title]';

/** A Controlled Frame moves through its history, but does not list it. This works out the list. */
export class ControlledHistory extends TabHistory<Entry> {
  /** Where a move that the view asked for will end. */
  heading?: number | undefined;

  #notes: Promise<void> = Promise.resolve();

  /** Call it after each commit. It resolves once the list is right. */
  note(frame: ControlledFrame, url: string): Promise<void> {
    const { heading } = this;
    this.heading = undefined;
    const facts = Promise.all([
      evaluateIn(frame, reading),
      frame.canGoForward().catch(() => false),
    ]);
    return (this.#notes = this.#notes.then(async () => {
      const [found, canGoForward] = await facts;
      // No script runs in an error page or a blank one.
      if (found) this.#place(found as Reading, heading, canGoForward);
      else this.#guess(url, heading, canGoForward);
    }));
  }

  /** Names the page of the last commit, which may not have its place yet. */
  entitle(title: string): Promise<void> {
    return (this.#notes = this.#notes.then(() => this.amend({ title })));
  }

  #place([url, key, length, title]: Reading, heading: number | undefined, ahead: boolean): void {
    const known = key ? this.entries.findIndex((entry) => entry.key === key) : -1;
    const entry = { url, key, title };
    const isFull = length === longestHistory && this.index === length - 1;
    if (known >= 0) this.put(known, entry);
    else if (ahead) this.put(heading ?? this.index, entry);
    else if (isFull) this.push(entry);
    else this.put(Math.min(length - 1, this.entries.length), entry);
    if (!ahead) this.entries.length = this.index + 1;
  }

  #guess(url: string, heading: number | undefined, ahead: boolean): void {
    const isNew = heading === undefined && !ahead && url !== this.current?.url;
    if (isNew) this.push({ url, title: '' });
    else this.put(heading ?? this.index, { url, title: '' });
  }
}
