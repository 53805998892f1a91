import '@vaadin/virtual-list';
import { render } from 'lit';
import { listPage } from './list-page.js';
import { row } from './row.js';

export default listPage((items, show) => {
  const scroller = document.createElement('vaadin-virtual-list');
  scroller.items = items;
  scroller.renderer = (root, _list, { index }): void => void render(row(index), root);
  show(scroller);
  return { scroller, goTo: (index): void => scroller.scrollToIndex(index) };
});
