import { ResizeWatcher } from '../../dom/resize-watcher.js';

/** The panels of the open toasts, oldest first, each with what to call when it may have moved. */
const pile = new Map<HTMLElement, () => void>();
const sizes = new ResizeWatcher(arrange);

function arrange(): void {
  const panels = [...pile.keys()];
  const heights = panels.map(({ offsetHeight }) => offsetHeight);
  panels.forEach(({ style }, index) => {
    const newer = heights.slice(index + 1);
    const height = newer.reduce((sum, each) => sum + each, 0);
    style.translate = `0 calc(${-height}px - ${newer.length} * var(--u-gu))`;
  });
  // Moving others changes sizes, which a resize observer would report as an error.
  for (const onMove of pile.values()) requestAnimationFrame(onMove);
}

function rearrange(): void {
  sizes.watch([...pile.keys()].flatMap((panel) => [panel, panel.parentElement ?? panel]));
  arrange();
}

/** Puts a toast at the bottom and lifts the others clear of it, until the signal. */
export function joinPile(panel: HTMLElement, onMove: () => void, signal: AbortSignal): void {
  pile.set(panel, onMove);
  rearrange();
  signal.addEventListener('abort', () => {
    pile.delete(panel);
    rearrange();
  });
}
