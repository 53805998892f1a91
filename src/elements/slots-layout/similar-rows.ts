import { adoptSheet, swapSheet } from '../../dom/sheets.js';
import type { Measurement, Row } from './slots-row.js';

/**
 * Rows that look alike. Laying out rows that nobody sees is most of the cost of a long list, so
 * only a sample is measured, and the others rest at its height until they near the screen.
 */
export class Family {
  readonly resting: Set<Row>;
  readonly #sheet = new CSSStyleSheet();
  #sample?: Measurement;

  constructor(resting: Row[]) {
    this.resting = new Set(resting);
    this.#restAt(0);
    for (const row of resting) adoptSheet(row.root, this.#sheet);
  }

  /** Takes the first measurement as the sample, and says whether a later one agrees with it. */
  agreesWith(row: Row, measurement: Measurement | undefined): boolean {
    // A hidden list keeps the height that it has, but cannot find one.
    if (!measurement) return this.#sample !== undefined;
    const { arrangement, heights } = measurement;
    if (!this.#sample) {
      const { paddingTop, paddingBottom, marginBottom } = getComputedStyle(row.layout);
      const spacing = parseFloat(paddingTop) + parseFloat(paddingBottom) + parseFloat(marginBottom);
      this.#sample = measurement;
      this.#restAt(heights.tallestSlot + spacing);
      for (const { layout } of this.resting) layout.className = arrangement;
    }
    return (
      this.#sample.arrangement === arrangement &&
      this.#sample.heights.tallestSlot === heights.tallestSlot
    );
  }

  wake(row: Row): void {
    if (this.resting.delete(row)) swapSheet(row.root, this.#sheet, undefined);
  }

  #restAt(height: number): void {
    this.#sheet.replaceSync(`:host{content-visibility:auto;contain-intrinsic-height:${height}px}`);
  }
}
