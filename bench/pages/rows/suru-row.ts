import '../../../dist/elements/listitem-layout/define.js';
import type { Row } from './workload.js';

export function suruRow(row: Row, attributes = ''): string {
  return (
    `<u-listitem-layout ${attributes} title-text="${row.title}" subtitle-text="${row.subtitle}">` +
    `${row.box('slot="leading"')}<span slot="trailing">${row.time}</span></u-listitem-layout>`
  );
}
