import type { Declaration } from '../../styles/css-text.js';
import { arrangementFor, type Arrangement, type Heights } from './arrangement.js';
import { hasBaselineSlot, measureBaselines } from './baselines.js';

export interface Measurement {
  readonly heights: Heights;
  readonly arrangement: Arrangement;
  readonly baselines: Declaration[];
}

/** Rows are mostly alike, so starting like the last one usually saves a layout. */
let likelyArrangement: Arrangement = 'top';

/** The boxes of one layout. Reading and writing are apart, so that many rows share one layout. */
export class Row {
  readonly host: Element;
  readonly root: ShadowRoot;
  readonly layout: HTMLElement;
  readonly main: HTMLElement;
  /** Undefined until the row has been measured. */
  heights?: Heights;

  constructor(root: ShadowRoot) {
    this.host = root.host;
    this.root = root;
    this.main = root.querySelector('[part=main]') as HTMLElement;
    this.layout = this.main.parentElement as HTMLElement;
    this.layout.className = likelyArrangement;
  }

  /** Gives nothing for a row that is not rendered. */
  measure(): Measurement | undefined {
    const layoutStyle = getComputedStyle(this.layout);
    const heights: Heights = {
      // The styles make the main slot count a pixel short, so a tie is another slot's doing.
      tallestSlot: parseFloat(layoutStyle.height),
      main: parseFloat(getComputedStyle(this.main).height),
      gridUnit: parseFloat(layoutStyle.outlineOffset),
    };
    if (Number.isNaN(heights.tallestSlot)) return undefined;
    const baselines = hasBaselineSlot(this.host) ? measureBaselines(this.main, heights) : [];
    return { heights, arrangement: arrangementFor(heights), baselines };
  }

  apply({ heights, arrangement, baselines }: Measurement): void {
    this.heights = heights;
    likelyArrangement = arrangement;
    if (this.layout.className !== arrangement) this.layout.className = arrangement;
    for (const [name, value] of baselines) this.layout.style.setProperty(name, value);
  }
}
