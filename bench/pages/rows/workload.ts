import type { Workload } from '../../cpu.js';

const count = 1000;

export interface Row {
  title: string;
  subtitle: string;
  /** The leading box, with the given attributes. */
  box: (attributes?: string) => string;
  time: string;
}

export function rowAt(index: number): Row {
  return {
    title: `Message ${index}`,
    subtitle: `A second line for message ${index}`,
    box: (attributes = '') => `<div class="box" ${attributes}></div>`,
    time: `${index % 24}:${10 + (index % 50)}`,
  };
}

/** The same rows, in the same font, for each library's markup. */
export function rowsWorkload(markup: (row: Row) => string, css = ''): Workload {
  const style = document.createElement('style');
  style.textContent = `
    :root { --u-font-family: sans-serif; --md-ref-typeface-plain: sans-serif; --ion-font-family: sans-serif }
    .box { width: 40px; height: 40px; background: gray }
    ${css}`;
  const list = document.createElement('div');
  document.body.append(style, list);
  const html = Array.from({ length: count }, (_, index) => markup(rowAt(index))).join('');

  return {
    run: (): void => {
      list.innerHTML = html;
    },
    reset: (): void => list.replaceChildren(),
    check: (): void => {
      if (list.querySelector(':not(:defined)') || list.offsetHeight < count * 50) {
        throw new Error('The rows did not render.');
      }
    },
  };
}
