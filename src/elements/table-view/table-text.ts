import { textOf } from '../../collection/item-reader.js';
import { runInSlices, tryAtOnce, type Steps } from '../../util/steps.js';
import { isDayAlone, dateIn, dayOf, numberIn } from './cell-values.js';
import type { Column } from './columns.js';

/** A spreadsheet takes a cell that starts with one of these as a formula, also after spaces. */
const formulaStart = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

const rowsPerStep = 32;

function quoted(text: string, separator: string): string {
  // A spreadsheet in another country may split at any of these.
  const needsQuotes = /[",;\t\r\n]|^\s|\s$/.test(text) || text.includes(separator);
  return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
}

const asText = (text: string): string => (formulaStart.test(text) ? `'${text}` : text);

/** Numbers and dates are written plainly, so that a spreadsheet can calculate with them. */
function cellOf({ element: { format, formatOptions } }: Column, value: unknown): string {
  const isNumber =
    numberIn(value) !== undefined &&
    (format === 'number' || (format === 'text' && typeof value !== 'string'));
  if (isNumber) return textOf(value).trim().replace(/^\+/, '');
  const date = format === 'date' || value instanceof Date ? dateIn(value) : undefined;
  if (!date || isDayAlone(value)) return asText(Number.isNaN(value) ? '' : textOf(value));
  // In a column of local days, a midnight stands for its day. In UTC it may be the day before.
  const { timeZone, timeStyle, hour } = (formatOptions ?? {}) as Intl.DateTimeFormatOptions;
  const showsDays = !timeZone && !timeStyle && !hour;
  const isDay = showsDays && new Date(date).setHours(0, 0, 0, 0) === date.getTime();
  return isDay ? dayOf(date) : date.toISOString();
}

function* linesOf(
  items: readonly unknown[],
  columns: readonly Column[],
  separator: string,
): Steps<string[]> {
  const lines: string[] = [];
  for (const item of items) {
    const cells = columns.map((column) => quoted(cellOf(column, column.valueIn(item)), separator));
    // A line with nothing on it would be skipped.
    if (lines.push(cells.join(separator) || '""') % rowsPerStep === 0) yield;
  }
  return lines;
}

/** The fields of some items as lines of text, in a form that a spreadsheet never runs. */
export async function tableText(
  items: readonly unknown[],
  shown: readonly Column[],
  separator: string,
  hasTitles: boolean,
): Promise<string> {
  const columns = shown.filter(({ element }) => element.field);
  const steps = linesOf(items, columns, separator);
  const lines = tryAtOnce(steps, 100) ?? (await runInSlices(steps));
  const titles = columns.map(({ title }) => quoted(asText(title), separator)).join(separator);
  return (hasTitles ? [titles].concat(lines) : lines).join('\r\n');
}
