import { render } from 'lit';
import { listPage, meanHeight, offsetOf } from './list-page.js';
import { row } from './row.js';

const poolSize = 20;

// It is told every height, measures nothing, and reaches only as far as one box can be long.
export default listPage((items, show) => {
  const scroller = document.createElement('div');
  Object.assign(scroller.style, { overflow: 'auto', position: 'relative' });
  const content = scroller.appendChild(document.createElement('div'));
  content.style.height = `${offsetOf(items.length)}px`;
  const pool = Array.from({ length: poolSize }, () => {
    const box = content.appendChild(document.createElement('div'));
    Object.assign(box.style, { position: 'absolute', width: '100%' });
    return { box, index: -1 };
  });

  function draw(): void {
    const first = Math.max(0, Math.floor(scroller.scrollTop / meanHeight) - 4);
    for (let index = first; index < first + poolSize; index++) {
      const place = pool[index % poolSize];
      if (!place || place.index === index) continue;
      place.index = index;
      place.box.style.top = `${offsetOf(index)}px`;
      render(row(index), place.box);
    }
  }

  scroller.addEventListener('scroll', draw);
  show(scroller);
  draw();
  return { scroller, goTo: (index): void => scroller.scrollTo(0, offsetOf(index)) };
});
