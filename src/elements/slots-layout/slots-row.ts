import type { Declaration } from '../../styles/css-text.js';

/** How a layout places its slots vertically. `compact` is centred, with half the padding. */
type Arrangement = 'top' | 'centered' | 'compact';

interface Heights {
  readonly tallestSlot: number;
  readonly main: number;
  readonly gridUnit: number;
}

export interface Measurement {
  readonly heights: Heights;
  readonly arrangement: Arrangement;
  readonly baselines: Declaration[];
}

export const overrideAttribute = 'override-vertical-positioning';

/** A slot taller than this many grid units brings enough space of its own. */
const compactAbove = 4;

/** Zoom leaves equal heights a fraction of a pixel apart. */
const tolerance = 0.25;

function arrangementFor({ tallestSlot, main, gridUnit }: Heights): Arrangement {
  if (tallestSlot < main - tolerance) return 'top';
  return tallestSlot > compactAbove * gridUnit + tolerance ? 'compact' : 'centered';
}

export function hasBaselineSlot(host: Element): boolean {
  for (let child = host.firstElementChild; child; child = child.nextElementSibling) {
    if (child.getAttribute(overrideAttribute)?.toLowerCase() === 'baselines') return true;
  }
  return false;
}

function measureLine(main: HTMLElement, line: string, selector: string): Declaration[] {
  const label = main.querySelector<HTMLElement & Partial<HTMLSlotElement>>(selector);
  const style = label && getComputedStyle(label.assignedElements?.()[0] ?? label);
  return [
    [`--_${line}-top`, label ? `${label.offsetTop - main.offsetTop}px` : 'initial'],
    [
      `--_${line}-font`,
      style ? `${style.fontSize}/${style.lineHeight} ${style.fontFamily}` : 'initial',
    ],
  ];
}

/**
 * Where the title and subtitle are, and in what fonts. The styles put unseen copies of those two
 * lines in a slot that asks for baselines, and the browser aligns the slot's children with them.
 */
function measureBaselines(main: HTMLElement, heights: Heights): Declaration[] {
  return [
    ['--_main-top', `${Math.max(0, heights.tallestSlot - heights.main) / 2}px`],
    ...measureLine(main, 'title', '[part=title]'),
    ...measureLine(main, 'subtitle', '[part=subtitle], [part=summary]'),
  ];
}

/** Rows are mostly alike, so starting like the last one usually saves a layout. */
let likelyArrangement: Arrangement = 'top';

/** The boxes of one `<u-slots-layout>`. Measuring is apart from writing, so that many can be measured at once. */
export class SlotsRow {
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
      // The styles count the main slot a pixel short, so equal heights mean another slot is as tall.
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
