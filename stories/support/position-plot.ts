import type { Flickable } from '../../src/index.js';

const [width, height] = [600, 300];
/** The plot shows at least this many milliseconds. */
const shortestSpan = 1000;

/** Plots `contentY` against time for each movement of a flickable. Dashed lines are its bounds. */
export function positionPlot(flickable: Flickable): HTMLElement {
  const figure = document.createElement('figure');
  figure.className = 'plot';
  figure.innerHTML = `
    <svg viewBox="0 0 ${width} ${height}" role="img" aria-label="Position against time">
      <path class="bounds" /><polyline />
    </svg>
    <figcaption>Drag or flick the list to plot its position against time.</figcaption>`;
  let samples: { time: number; y: number }[] = [];

  function draw(): void {
    const [first, last] = [samples[0], samples.at(-1)];
    if (!first || !last) return;
    const positions = samples.map(({ y }) => y);
    const [low, high] = [Math.min(...positions) - 20, Math.max(...positions) + 20];
    const span = Math.max(shortestSpan, last.time - first.time);
    const down = (y: number): number => ((y - low) / (high - low)) * height;
    const points = samples.map(
      ({ time, y }) => `${((time - first.time) / span) * width},${down(y)}`,
    );
    const { topMargin, bottomMargin, contentHeight, clientHeight, verticalVelocity } = flickable;
    const bounds = [-topMargin, contentHeight + bottomMargin - clientHeight];

    figure.querySelector('polyline')?.setAttribute('points', points.join(' '));
    figure
      .querySelector('path')
      ?.setAttribute('d', bounds.map((y) => `M0 ${down(y)}H${width}`).join(''));
    figure
      .querySelector('figcaption')
      ?.replaceChildren(
        `contentY ${last.y.toFixed(0)} px, ${verticalVelocity.toFixed(0)} px/s, after ${(last.time - first.time).toFixed(0)} ms`,
      );
  }

  flickable.addEventListener('u-movement-started', ({ timeStamp, detail }) => {
    samples = [{ time: timeStamp, y: detail.y }];
  });
  flickable.addEventListener('u-movement-ended', () => (samples = []));
  for (const type of ['scroll', 'u-view-changed']) {
    flickable.addEventListener(type, ({ timeStamp }) => {
      const y = flickable.contentY;
      if (samples.length === 0 || samples.at(-1)?.y === y) return;
      samples.push({ time: timeStamp, y });
      draw();
    });
  }
  return figure;
}
