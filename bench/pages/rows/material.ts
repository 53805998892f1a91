import type { Workload } from '../../cpu.js';
import { rowsWorkload } from './workload.js';

export function materialRows(tag: string): Workload {
  return rowsWorkload(
    ({ title, subtitle, box, time }) =>
      `<${tag}>${box('slot="start"')}<div slot="headline">${title}</div>` +
      `<div slot="supporting-text">${subtitle}</div>` +
      `<span slot="trailing-supporting-text">${time}</span></${tag}>`,
  );
}
