import '@vaadin/grid';
import { columnWidth, rowHeight, tablePage } from './table-page.js';

export default tablePage((items, fields, show) => {
  const grid = document.createElement('vaadin-grid');
  for (const path of fields) {
    const column = document.createElement('vaadin-grid-column');
    grid.append(Object.assign(column, { path, width: `${columnWidth}px`, flexGrow: 0 }));
  }
  // Its manual advises this for many columns.
  if (fields.length > 20) grid.columnRendering = 'lazy';
  grid.items = items;
  const style = document.createElement('style');
  style.textContent = `vaadin-grid::part(cell) { box-sizing: border-box; height: ${rowHeight}px }`;
  document.head.append(style);
  show(grid);
  return {
    scroller: (): Element | null | undefined => grid.shadowRoot?.querySelector('#table'),
    cells: (): Iterable<Element> => grid.querySelectorAll('vaadin-grid-cell-content'),
  };
});
