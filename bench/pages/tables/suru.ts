import { suruTable } from './suru-table.js';
import { tablePage } from './table-page.js';

export default tablePage((model, fields, show) => {
  const table = Object.assign(suruTable(fields), { model });
  show(table);
  return {
    scroller: (): Element => table,
    cells: (): Element[] =>
      [...table.querySelectorAll('[role=row]')].flatMap(
        ({ shadowRoot }) => shadowRoot?.firstElementChild ?? [],
      ),
  };
});
