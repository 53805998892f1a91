import { beforePaint } from '../../dom/layout-queue.js';
import type { Editing } from '../../text/editing.js';
import { startOfLastLines } from './log-lines.js';
import type { TextArea } from './text-area.js';
import type { TextView } from './text-view.js';

export interface LogHost {
  /** Asking for this writes the log to it. */
  readonly editing: () => Editing;
  readonly holdsMarkup: () => boolean;
}

/** A hidden tab has no frames, so text does not wait for one once this much has gathered. */
const mostWaiting = 1_000_000;

/** Gathers text for the end of a text area, so that any number of lines cost one layout a frame. */
export class Log {
  readonly #area: TextArea;
  readonly #view: TextView;
  readonly #host: LogHost;
  readonly #flushBeforePaint = beforePaint(() => this.flush());
  #waiting = '';

  constructor(area: TextArea, view: TextView, host: LogHost) {
    this.#area = area;
    this.#view = view;
    this.#host = host;
  }

  append(text: string): void {
    const area = this.#area;
    // A form may be sent at any moment.
    if (!this.#waiting && area.name && area.form) queueMicrotask(() => this.flush());
    this.#waiting += text;
    if (this.#waiting.length > mostWaiting) this.flush();
    else if (area.isHydrated) this.#flushBeforePaint();
  }

  flush(): void {
    if (this.#waiting) this.#host.editing();
  }

  writeTo(editing: Editing): void {
    const text = this.#waiting;
    if (!text) return;
    this.#waiting = '';
    this.#view.expectMoreText();
    const { length } = editing.editor.text;
    const markup = this.#host.holdsMarkup() ? text : undefined;
    editing.replace(length, length, { text, markup }, 'unrecorded');

    const { maximumLogLines } = this.#area;
    const start = maximumLogLines > 0 ? startOfLastLines(editing.editor.text, maximumLogLines) : 0;
    if (start === 0) return;
    this.#view.keepPlaceThrough(start, () => editing.replace(0, start, { text: '' }, 'unrecorded'));
  }
}
