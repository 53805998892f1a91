import { rowsWorkload } from './workload.js';

export default rowsWorkload(
  ({ title, subtitle, box, time }) =>
    `<div class="row">${box()}<div class="text"><div>${title}</div>` +
    `<div class="subtitle">${subtitle}</div></div><span>${time}</span></div>`,
  `.row { display: flex; align-items: center; gap: 16px; padding: 8px 16px }
   .text { flex: 1; min-width: 0 }
   .text > div { overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
   .subtitle { font-size: 12px }`,
);
