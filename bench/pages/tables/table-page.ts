export type Row = Record<string, string | number>;

/** What the table benchmarks do with a page. */
export interface TablePage {
  makeData(rows: number, columns: number): void;
  /** Ends once rows show. */
  mount(): Promise<void>;
  scroll(pixelsPerFrame: number, frames: number): Promise<void>;
  /** Throws unless rows fill the view, about this far down. */
  checkScrolled(distance: number): void;
}

export interface MountedTable {
  /** These give nothing until the table has drawn itself. */
  readonly scroller: () => Element | null | undefined;
  readonly cells: () => Iterable<Element>;
}

/** Makes a table, and hands it to `show` to put on the page. */
export type Library = (
  rows: Row[],
  fields: string[],
  show: (table: HTMLElement) => void,
) => MountedTable;

export const rowHeight = 44;
export const columnWidth = 120;

export function show(table: HTMLElement): void {
  Object.assign(table.style, { width: '780px', height: '600px' });
  document.body.append(table);
}

/** Every 1,000th row shares its other fields, or 200 columns would not fit in memory. */
function rowsOf(count: number, fields: string[]): Row[] {
  const others = Array.from({ length: 1000 }, (_, row) =>
    Object.fromEntries(fields.slice(1).map((field) => [field, `Cell ${row} ${field}`])),
  );
  return Array.from({ length: count }, (_, row) =>
    Object.assign(Object.create(others[row % 1000] ?? null) as Row, { c0: `Row ${row}` }),
  );
}

export function tablePage(library: Library): TablePage {
  let fields: string[] = [];
  let rows: Row[] = [];
  let table: MountedTable;

  /** The number of the row at the bottom of the view, or NaN if there is none. */
  function lastRow(): number {
    const shown = [...table.cells()].filter((cell) => {
      if (!cell.textContent.trim().startsWith('Row ')) return false;
      const { top, bottom } = cell.getBoundingClientRect();
      return top < innerHeight && bottom > innerHeight - 2 * rowHeight;
    });
    return Number(shown[0]?.textContent.trim().slice(4));
  }

  return {
    makeData(rowCount, columnCount): void {
      fields = Array.from({ length: columnCount }, (_, index) => `c${index}`);
      rows = rowsOf(rowCount, fields);
    },
    async mount(): Promise<void> {
      table = library(rows, fields, show);
      do await new Promise(requestAnimationFrame);
      while (Number.isNaN(lastRow()));
    },
    async scroll(pixelsPerFrame, frames): Promise<void> {
      const scroller = table.scroller() as Element;
      for (let frame = 0; frame < frames; frame++) {
        await new Promise(requestAnimationFrame);
        scroller.scrollTop += pixelsPerFrame;
      }
    },
    checkScrolled(distance): void {
      const reached = (lastRow() + 2) * rowHeight - innerHeight;
      if (!(Math.abs(reached / distance - 1) < 0.1))
        throw new Error(`The table is at ${reached} px, and should be at ${distance}.`);
    },
  };
}
