import '@lit-labs/virtualizer';
import { listPage } from './list-page.js';
import { row } from './row.js';

export default listPage((items, show) => {
  const scroller = Object.assign(document.createElement('lit-virtualizer'), {
    scroller: true,
    items,
    renderItem: row,
  });
  show(scroller);
  return {
    scroller,
    goTo: (index): void => scroller.element(index)?.scrollIntoView({ block: 'start' }),
  };
});
