import { suruTable } from './suru-table.js';
import { show, type Row } from './table-page.js';

const words = 'Äpfel bean Chard dill Élan fennel garlic Hop iris Juniper kale leek'.split(' ');

const table = suruTable(['id', 'name', 'place', 'amount']);

/** The same every time, and in no order. */
function rowAt(id: number): Row {
  const hash = Math.imul(id + 1, 2654435761) >>> 0;
  const name = `${words[hash % words.length]} ${hash % 999_983}`;
  return { id, name, place: words[(hash >>> 8) % words.length] ?? '', amount: hash % 100_000 };
}

async function untilLoaded(): Promise<void> {
  do await new Promise(requestAnimationFrame);
  while (table.loading);
}

const largeData = {
  async mountArray(count: number): Promise<void> {
    table.model = Array.from({ length: count }, (_, id) => rowAt(id));
    show(table);
    await untilLoaded();
  },

  async mountSource(count: number): Promise<void> {
    table.dataSource = ({ start, end }): { items: Row[]; count: number } => ({
      items: Array.from({ length: Math.min(end, count) - start }, (_, at) => rowAt(start + at)),
      count,
    });
    show(table);
    await untilLoaded();
  },

  /** Gives the milliseconds until the rows show, and the longest that a timer had to wait meanwhile. */
  async arrange(query: { sort: string; filterText: string }): Promise<[number, number]> {
    const start = performance.now();
    let [last, longest] = [start, 0];
    Object.assign(table, query);
    let spareTicks = 10;
    let end = start;
    while (spareTicks > 0) {
      await new Promise((resolve) => setTimeout(resolve));
      const now = performance.now();
      longest = Math.max(longest, now - last);
      last = now;
      if (table.loading) end = now;
      else spareTicks--;
    }
    return [end - start, longest];
  },

  /** Throws unless the row then shows in the view. */
  async visit(index: number): Promise<void> {
    table.positionViewAtIndex(index, 'center');
    await untilLoaded();
    const row = table.itemAtIndex(index);
    const { top = NaN, bottom = NaN } = row?.getBoundingClientRect() ?? {};
    const text = row?.shadowRoot?.firstElementChild?.textContent;
    if (text !== `${index}` || !(top >= 0 && bottom <= innerHeight + 1))
      throw new Error(`Row ${index} is at ${top} px, and reads "${text}".`);
  },
};

export default largeData;
