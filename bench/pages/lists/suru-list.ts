import '../../../dist/elements/list-view/define.js';
import { listPage, type ListPage } from './list-page.js';

export function suruList(delegate: (item: number) => unknown): ListPage {
  return listPage((model, show) => {
    const scroller = Object.assign(document.createElement('u-list-view'), { model, delegate });
    show(scroller);
    return { scroller, goTo: (index): void => scroller.positionViewAtIndex(index) };
  });
}
