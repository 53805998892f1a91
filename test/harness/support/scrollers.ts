import { laidOut, mount } from './dom.js';

export const block = (height = 2000, width = 'auto') =>
  `<div style="height: ${height}px; width: ${width}${width === 'auto' ? '' : 'px'}"></div>`;

/** A 200 × 300 scroller in the corner of the page. */
export async function mountScroller(
  attributes = '',
  content = block(),
  tag = 'u-flickable',
  after = '',
) {
  const scroller = await mount(
    `<${tag} ${attributes} style="width: 200px; height: 300px">${content}</${tag}>${after}`,
  );
  await laidOut(scroller.parentElement);
  return scroller;
}
