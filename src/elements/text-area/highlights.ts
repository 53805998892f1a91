import type { ReactiveController } from '@lit/reactive-element';
import type { SuruElement } from '../../core/suru-element.js';
import { warn } from '../../core/warn.js';
import { beforePaint } from '../../dom/layout-queue.js';
import { ResizeWatcher } from '../../dom/resize-watcher.js';
import { editBetween } from '../../text/edit.js';
import { copyTextLayout } from '../../text/text-geometry.js';
import {
  afterEdit,
  isHighlight,
  linesOf,
  type Piece,
  type TextHighlight,
} from './highlight-lines.js';

/** Highlights, or a function that finds them in the text each time that it changes. */
export type TextHighlights = readonly TextHighlight[] | ((text: string) => Iterable<TextHighlight>);

export interface HighlightsHost extends SuruElement {
  readonly highlights: TextHighlights | undefined;
  readonly cursorPosition: number;
}

/** A native text area cannot colour its text, so this draws a coloured copy behind it. */
export class Highlights implements ReactiveController {
  readonly drawBeforePaint = beforePaint(() => this.#draw());

  readonly #host: HighlightsHost;
  readonly #copy: HTMLElement;
  readonly #sizes = new ResizeWatcher(() => this.#draw());
  #given?: TextHighlights;
  #text = '';
  #highlights: readonly TextHighlight[] = [];
  /** What each drawn line shows, so that an edit redraws only the lines that it changes. */
  #drawn: string[] = [];

  constructor(host: HighlightsHost) {
    this.#host = host;
    this.#copy = Object.assign(host.ownerDocument.createElement('div'), {
      className: 'copy',
      ariaHidden: 'true',
    });
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#sizes.watch();
  }

  #draw(): void {
    const host = this.#host;
    const field =
      host.highlights && host.isConnected ? host.renderRoot.querySelector('textarea') : null;
    this.#sizes.watch(field ? [field] : []);
    if (!field) {
      this.#given = undefined;
      this.#drawLines([]);
      return;
    }
    if (!this.#copy.parentNode) field.parentElement?.prepend(this.#copy);
    copyTextLayout(field, this.#copy);
    this.#copy.style.color = getComputedStyle(field).color;
    if (field.value === this.#text && host.highlights === this.#given) return;
    this.#highlights = this.#find(field.value);
    [this.#text, this.#given] = [field.value, host.highlights];
    this.#drawLines(this.#highlights.length > 0 ? linesOf(this.#text, this.#highlights) : []);
  }

  #find(text: string): readonly TextHighlight[] {
    const { highlights: given = [], cursorPosition } = this.#host;
    if (typeof given !== 'function' && given === this.#given)
      return afterEdit(this.#highlights, editBetween(this.#text, text, cursorPosition));
    try {
      const found = [...(typeof given === 'function' ? given(text) : given)];
      if (found.every(isHighlight)) return found;
      warn(this.#host, 'highlights has an entry that is not { start, end }, with whole numbers.');
    } catch (error) {
      warn(this.#host, `highlights threw: ${String(error)}`);
    }
    return [];
  }

  #drawLines(lines: readonly Piece[][]): void {
    const [before, after] = [this.#drawn, lines.map((pieces) => JSON.stringify(pieces))];
    const shorter = Math.min(before.length, after.length);
    let [head, tail] = [0, 0];
    while (head < shorter && before[head] === after[head]) head++;
    while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;

    const boxes = [...this.#copy.children];
    for (const box of boxes.slice(head, before.length - tail)) box.remove();
    const added = this.#host.ownerDocument.createDocumentFragment();
    for (const pieces of lines.slice(head, lines.length - tail)) added.append(this.#lineOf(pieces));
    this.#copy.insertBefore(added, boxes[before.length - tail] ?? null);
    this.#drawn = after;
    this.#host.renderRoot
      .querySelector('textarea')
      ?.toggleAttribute('data-highlighted', after.length > 0);
  }

  #lineOf(pieces: readonly Piece[]): HTMLElement {
    const page = this.#host.ownerDocument;
    const line = page.createElement('div');
    if (pieces.length === 0) line.append(page.createElement('br'));
    for (const [textContent, part] of pieces) {
      line.append(
        part ? Object.assign(page.createElement('span'), { textContent, part }) : textContent,
      );
    }
    return line;
  }
}
