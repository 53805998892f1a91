/** What the list benchmarks do with a page. */
export interface ListPage {
  makeData(count: number): void;
  /** Ends once rows show. */
  mount(): Promise<void>;
  scroll(pixelsPerFrame: number, frames: number): Promise<void>;
  /** Throws unless rows fill the view, about this far down. */
  checkScrolled(distance: number): void;
  /** Sets the native position to a share of its range, as a thumb does. */
  dragThumbTo(share: number): void;
  goTo(index: number): void;
  focus(): void;
  /** The first and the last. */
  rowsInView(): number[];
  /** How far the view is from the first row, by the rows' true heights. */
  position(): number;
}

export interface MountedList {
  readonly scroller: HTMLElement;
  readonly goTo: (index: number) => void;
}

/** Makes a list, and hands its scroller to `show` to put on the page. Rows have `data-row`. */
export type Library = (items: number[], show: (scroller: HTMLElement) => void) => MountedList;

const heights = [40, 72, 56, 48, 88, 40, 64, 56, 40, 56];
const sumOf = (numbers: number[]): number => numbers.reduce((sum, number) => sum + number, 0);

export const meanHeight = sumOf(heights) / heights.length;

export function heightOf(index: number): number {
  return heights[index % heights.length] ?? meanHeight;
}

export function offsetOf(index: number): number {
  const rest = index % heights.length;
  return (index - rest) * meanHeight + sumOf(heights.slice(0, rest));
}

function show(scroller: HTMLElement): void {
  Object.assign(scroller.style, { width: '400px', height: '600px' });
  document.body.append(scroller);
}

/** The rows that show, from the top. */
function shownRows(): { index: number; top: number; bottom: number }[] {
  return [...document.querySelectorAll<HTMLElement>('[data-row]')]
    .filter((row) => row.checkVisibility({ opacityProperty: true }))
    .map((row) => {
      const { top, bottom } = row.getBoundingClientRect();
      return { index: Number(row.dataset.row), top, bottom };
    })
    .filter(({ top, bottom }) => bottom > 0 && top < innerHeight)
    .sort((first, second) => first.top - second.top);
}

export function listPage(library: Library): ListPage {
  let items: number[] = [];
  let list: MountedList;
  return {
    makeData(count): void {
      items = Array.from({ length: count }, (_, index) => index);
    },
    async mount(): Promise<void> {
      list = library(items, show);
      do await new Promise(requestAnimationFrame);
      while (shownRows().length === 0);
    },
    async scroll(pixelsPerFrame, frames): Promise<void> {
      for (let frame = 0; frame < frames; frame++) {
        await new Promise(requestAnimationFrame);
        list.scroller.scrollTop += pixelsPerFrame;
      }
    },
    checkScrolled(distance): void {
      const isFilled = (shownRows().at(-1)?.bottom ?? 0) >= innerHeight - 1;
      if (!isFilled || Math.abs(this.position() / distance - 1) > 0.1)
        throw new Error(`The list is at ${this.position()} px, and should be at ${distance}.`);
    },
    dragThumbTo(share): void {
      const { scroller } = list;
      scroller.scrollTop = share * (scroller.scrollHeight - scroller.clientHeight);
    },
    goTo: (index): void => list.goTo(index),
    focus(): void {
      if (!list.scroller.querySelector('[tabindex]')) list.scroller.tabIndex = 0;
      list.scroller.focus();
    },
    rowsInView(): number[] {
      const rows = shownRows();
      return [rows[0], rows.at(-1)].map((row) => row?.index ?? 0);
    },
    position(): number {
      const [first] = shownRows();
      return first ? offsetOf(first.index) - first.top : NaN;
    },
  };
}
