import type { IndexRange } from '../collection/index-set.js';
import '../collection/item-events.js';
import { emit } from '../core/emit.js';
import { contentChildrenOf } from '../layout/takes-room.js';
import { sameRange } from './line-window.js';
import type { Line, LineKeys, LineSource } from './line.js';

export function childLinesOf(host: Element): HTMLElement[] {
  return contentChildrenOf(host).filter(({ hidden }) => !hidden);
}

/** The lines that the page owns: plain children, or those that a framework renders for a range. */
export class PageLines implements LineSource {
  readonly isVirtual: boolean;
  readonly belongsToPage = true;
  readonly retainedLines: readonly Line[] = [];
  lines: Line[] = [];

  readonly #host: HTMLElement;
  readonly #keys: () => LineKeys;
  #asked?: IndexRange;
  #query?: string;

  constructor(host: HTMLElement, keys: () => LineKeys, isVirtual: boolean) {
    this.#host = host;
    this.#keys = keys;
    this.isVirtual = isVirtual;
  }

  /** The page cannot know that the rows of the same range are others now, so it is asked again. */
  renumber(): void {
    const { query } = this.#keys();
    if (query !== undefined || this.#query !== undefined) this.#asked = undefined;
    this.#query = query;
  }

  show(range: IndexRange): void {
    if (this.isVirtual && !(this.#asked && sameRange(range, this.#asked))) {
      this.#asked = range;
      emit(this.#host, 'u-range-changed', range);
    }
    const keys = this.#keys();
    const known = new Map(this.lines.map((line) => [line.box, line]));
    const boxes = childLinesOf(this.#host);
    // A framework that renders later says with `data-index` which range its lines still show.
    const stated = this.isVirtual ? parseInt(boxes[0]?.dataset.index ?? '') : NaN;
    const start = stated >= 0 ? stated : range.start;

    this.lines = boxes.slice(0, Math.max(0, keys.count - start)).map((box, at) => {
      const index = start + at;
      const line = known.get(box) ?? { box, index, key: undefined, isMeasured: false };
      line.isMeasured &&= line.index === index;
      return Object.assign(line, {
        index,
        key: keys.keyAt(index),
        isPlaceholder: !keys.isLoaded(index),
      });
    });
  }
}
