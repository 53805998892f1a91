import '../../../dist/elements/listitem-layout/define.js';
import { rowsWorkload } from './workload.js';

export default rowsWorkload(
  ({ title, subtitle, box, time }) =>
    `<u-listitem-layout title-text="${title}" subtitle-text="${subtitle}">` +
    `${box('slot="leading"')}<span slot="trailing">${time}</span></u-listitem-layout>`,
);
