import {
  elementScroll,
  observeElementOffset,
  observeElementRect,
  Virtualizer,
} from '@tanstack/virtual-core';
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { listPage, meanHeight } from './list-page.js';
import { row } from './row.js';

// The layout of its own example for measured rows: one moved box, with keyed rows in the flow.
export default listPage((items, show) => {
  const scroller = document.createElement('div');
  Object.assign(scroller.style, { overflow: 'auto', contain: 'strict' });
  const content = scroller.appendChild(document.createElement('div'));
  const moved = content.appendChild(document.createElement('div'));
  const measured = new WeakSet<Element>();

  const virtualizer = new Virtualizer<HTMLElement, Element>({
    count: items.length,
    getScrollElement: (): HTMLElement => scroller,
    estimateSize: (): number => meanHeight,
    scrollToFn: elementScroll,
    observeElementOffset,
    observeElementRect,
    onChange: (): void => requestDraw(),
  });

  let isRequested = false;
  function requestDraw(): void {
    if (!isRequested) queueMicrotask(draw);
    isRequested = true;
  }

  function draw(): void {
    isRequested = false;
    const rows = virtualizer.getVirtualItems();
    content.style.height = `${virtualizer.getTotalSize()}px`;
    moved.style.transform = `translateY(${rows[0]?.start ?? 0}px)`;
    render(
      repeat(
        rows,
        ({ key }) => key,
        ({ index }) => html`<div data-index=${index}>${row(index)}</div>`,
      ),
      moved,
    );
    for (const box of moved.children) {
      if (!measured.has(box)) virtualizer.measureElement(box);
      measured.add(box);
    }
    // This is how a framework tells it of rows that have gone.
    virtualizer.measureElement(null);
  }

  show(scroller);
  virtualizer._didMount();
  virtualizer._willUpdate();
  requestDraw();
  return { scroller, goTo: (index): void => virtualizer.scrollToIndex(index, { align: 'start' }) };
});
