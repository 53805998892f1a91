import { announce } from '../../a11y/live-region.js';
import { warn } from '../../core/warn.js';
import { addWords } from '../../i18n/words.js';
import { writeClipboard } from '../../text/clipboard.js';
import type { Column } from './columns.js';
import type { TableParts } from './table-parts.js';
import { tableText } from './table-text.js';

addWords({ rowsNotCopied: 'The rows could not be copied.' });

const mostCopied = 100_000;

async function textToCopy({ host, data }: TableParts, columns: readonly Column[]): Promise<string> {
  const { size } = data.selection;
  if (size > mostCopied)
    throw new RangeError(`${size} rows are too many. The most is ${mostCopied}.`);
  const items =
    size > 0 ? await host.readItems({ selected: true }) : [data.describe(data.current.first).item];
  return tableText(items, columns, '\t', false);
}

/** Copies the selected rows, or else the current one. Says whether the clipboard took them. */
export async function copyRows(table: TableParts, columns: readonly Column[]): Promise<boolean> {
  const { host, words } = table;
  const text = textToCopy(table, columns);
  try {
    // Rows may have to be fetched, and a browser lets only a write that has begun in time go on.
    if ('ClipboardItem' in globalThis) {
      const blob = text.then((whole) => new Blob([whole], { type: 'text/plain' }));
      await Promise.all([
        blob,
        navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]),
      ]);
    } else {
      await writeClipboard({ text: await text });
    }
    return true;
  } catch (error) {
    warn(host, `the rows were not copied. ${String(error)}`);
    announce(host, words.get('rowsNotCopied'));
    return false;
  }
}

declare module '../../i18n/words.js' {
  interface Words {
    rowsNotCopied: string;
  }
}
