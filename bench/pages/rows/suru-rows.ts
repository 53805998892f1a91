import '../../../dist/elements/listitem-layout/define.js';
import type { Workload } from '../../cpu.js';
import { rowsWorkload, type Row } from './workload.js';

export function suruRows(attributes: (row: Row) => string): Workload {
  return rowsWorkload(
    (row) =>
      `<u-listitem-layout ${attributes(row)} title-text="${row.title}" subtitle-text="${row.subtitle}">` +
      `${row.box('slot="leading"')}<span slot="trailing">${row.time}</span></u-listitem-layout>`,
  );
}
