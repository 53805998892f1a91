import { scrollingWorkloads } from './workloads.js';

const sizes = new ResizeObserver(() => undefined);

/** The least that a drawn scrollbar needs: a thumb that the browser moves, and news of sizes and scrolling. */
function addThumb(scroller: HTMLElement): HTMLElement {
  const thumb = Object.assign(document.createElement('div'), { className: 'thumb' });
  const content = document.createElement('div');
  content.append(...scroller.children);
  scroller.append(content);
  scroller.before(thumb);
  for (const box of [scroller, content]) sizes.observe(box);

  let animation: Animation | undefined;
  scroller.addEventListener('scroll', () => {
    animation ??= thumb.animate(
      { translate: ['0 0', '0 140px'] },
      { timeline: new ScrollTimeline({ source: scroller }), fill: 'both' },
    );
  });
  return scroller;
}

export const { setUp, scrollOne, scrollAll } = scrollingWorkloads({
  tag: 'div',
  css: `.box { overflow: auto; scrollbar-width: none }
    .thumb { position: absolute; left: 294px; width: 3px; height: 60px; background: gray }`,
  enhance: addThumb,
});
