import { ResizeWatcher } from '../../core/resize-watcher.js';

/** The panels of the open toasts, oldest first. */
const panels: HTMLElement[] = [];
const sizes = new ResizeWatcher(arrange);

function arrange(): void {
  const heights = panels.map(({ offsetHeight }) => offsetHeight);
  panels.forEach(({ style }, index) => {
    const newer = heights.slice(index + 1);
    const height = newer.reduce((sum, each) => sum + each, 0);
    style.translate = `0 calc(${-height}px - ${newer.length} * var(--u-gu))`;
  });
}

/** Puts a toast at the bottom and lifts the others clear of it, until the signal. */
export function joinPile(panel: HTMLElement, signal: AbortSignal): void {
  const rearrange = (): void => {
    sizes.watch(panels);
    arrange();
  };
  panels.push(panel);
  rearrange();
  signal.addEventListener('abort', () => {
    panels.splice(panels.indexOf(panel), 1);
    rearrange();
  });
}
