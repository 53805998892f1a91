import { clamp } from '../util/range.js';
import type { Sizes } from './line-sizes.js';

/** What a grid sets as it fits its tiles to its width. */
export interface Tiling extends Sizes {
  perLine: number;
  lineSize: number;
}

/** Lines of one known size, each with several items. There is nothing to measure or remember. */
export class TileSizes implements Tiling {
  count = 0;
  perLine = 1;
  lineSize = 1;

  get total(): number {
    return Math.ceil(this.count / this.perLine) * this.lineSize;
  }

  offsetOf(index: number): number {
    return index >= this.count ? this.total : Math.floor(index / this.perLine) * this.lineSize;
  }

  sizeOf(): number {
    return this.lineSize;
  }

  indexAt(offset: number): number {
    const lastLine = Math.max(0, Math.ceil(this.count / this.perLine) - 1);
    return clamp(Math.floor(offset / this.lineSize), 0, lastLine) * this.perLine;
  }

  renumber(count: number): void {
    this.count = count;
  }
}
