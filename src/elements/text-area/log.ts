import { beforePaint } from '../../dom/layout-queue.js';
import type { Editing } from '../../text/editing.js';
import type { TextControl } from '../../text/text-control.js';
import type { TextView } from './text-view.js';

interface LogHost extends Pick<TextControl, 'name' | 'form' | 'isHydrated'> {
  readonly maximumLogLines: number;
}

/** A hidden tab has no frames, so text does not wait for one once this much has gathered. */
const mostWaiting = 1_000_000;

/** Where the last `count` lines of a text start. A newline at the very end starts no line. */
function startOfLastLines(text: string, count: number): number {
  let lineEnd = text.length - 1;
  for (let kept = 0; kept < count; kept++) {
    lineEnd = lineEnd > 0 ? text.lastIndexOf('\n', lineEnd - 1) : -1;
    if (lineEnd < 0) return 0;
  }
  return lineEnd + 1;
}

/** Gathers text for the end of a text area, so that any number of lines cost one layout a frame. */
export class Log {
  readonly #area: LogHost;
  readonly #editing: Editing;
  readonly #view: TextView;
  readonly #flushBeforePaint = beforePaint(() => this.flush());
  #waiting = '';

  constructor(area: LogHost, editing: Editing, view: TextView) {
    this.#area = area;
    this.#editing = editing;
    this.#view = view;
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
    const editing = this.#editing;
    const text = this.#waiting;
    if (!text) return;
    this.#waiting = '';
    this.#view.expectMoreText();
    const { length } = editing.editor.text;
    editing.replace(length, length, { text, markup: text }, 'unrecorded');

    const { maximumLogLines } = this.#area;
    const start = maximumLogLines > 0 ? startOfLastLines(editing.editor.text, maximumLogLines) : 0;
    if (start === 0) return;
    this.#view.keepPlaceThrough(start, () => editing.replace(0, start, { text: '' }, 'unrecorded'));
  }
}
