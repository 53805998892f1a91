import '@vaadin/virtual-list';
import { listPage, type ListPage } from './list-page.js';

export function vaadinList(draw: (root: HTMLElement, item: number) => void): ListPage {
  return listPage((items, show) => {
    const scroller = document.createElement('vaadin-virtual-list');
    scroller.items = items;
    scroller.renderer = (root, _list, { index }): void => draw(root, index);
    show(scroller);
    return { scroller, goTo: (index): void => scroller.scrollToIndex(index) };
  });
}
