import type { Declaration } from '../../styles/css-text.js';
import type { Heights } from './arrangement.js';

export const overrideAttribute = 'override-vertical-positioning';

export function hasBaselineSlot(host: Element): boolean {
  for (let child = host.firstElementChild; child; child = child.nextElementSibling) {
    if (child.getAttribute(overrideAttribute)?.toLowerCase() === 'baselines') return true;
  }
  return false;
}

function measureLine(main: HTMLElement, line: string, selector: string): Declaration[] {
  const label = main.querySelector<HTMLElement & Partial<HTMLSlotElement>>(selector);
  const style = label && getComputedStyle(label.assignedElements?.()[0] ?? label);
  return [
    [`--_${line}-top`, label ? `${label.offsetTop - main.offsetTop}px` : 'initial'],
    [
      `--_${line}-font`,
      style ? `${style.fontSize}/${style.lineHeight} ${style.fontFamily}` : 'initial',
    ],
  ];
}

/**
 * Where the title and subtitle are, and in what fonts. The styles put unseen copies of those two
 * lines in a slot that asks for baselines, and the browser aligns the slot's children with them.
 */
export function measureBaselines(main: HTMLElement, heights: Heights): Declaration[] {
  return [
    ['--_main-top', `${Math.max(0, heights.tallestSlot - heights.main) / 2}px`],
    ...measureLine(main, 'title', '[part=title]'),
    ...measureLine(main, 'subtitle', '[part=subtitle], [part=summary]'),
  ];
}
