import { ClientSideRowModelModule, createGrid } from 'ag-grid-community';
import { columnWidth, rowHeight, tablePage } from './table-page.js';

export default tablePage((rowData, fields, show) => {
  const box = document.createElement('div');
  show(box);
  const columnDefs = fields.map((field) => ({ field, width: columnWidth }));
  createGrid(box, { rowData, columnDefs, rowHeight }, { modules: [ClientSideRowModelModule] });
  return {
    scroller: (): Element | null => box.querySelector('.ag-grid-viewport, .ag-body-viewport'),
    cells: (): Iterable<Element> => box.querySelectorAll('[role=gridcell][col-id=c0]'),
  };
});
