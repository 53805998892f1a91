import { part } from './dom.js';

export const pageMarkup = (id, content = '') =>
  `<u-page id="${id}"><u-page-header slot="header" title-text="${id}"></u-page-header>${content}</u-page>`;

export function newPage(id, content) {
  const box = document.createElement('div');
  box.innerHTML = pageMarkup(id, content);
  return box.removeChild(box.firstElementChild);
}

export const shownIds = (stack) =>
  [...stack.querySelectorAll(':scope > u-page')]
    .filter((page) => page.checkVisibility({ visibilityProperty: true }))
    .map(({ id }) => id);

export function backButtonOf(page) {
  const bar = part(page.querySelector('u-page-header'), 'leading-actions');
  return bar && part(bar, 'button');
}
