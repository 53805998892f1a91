import type { ListPage } from './pages/lists/list-page.js';
import type { Tab } from './tab.js';

declare const page: { default: Pick<ListPage, 'scroll' | 'checkScrolled'> };

/** In pixels a frame. */
export const speeds = { slow: 20, fast: 120 };

/** The milliseconds of CPU for a frame of a list or a table at each speed, after a run to warm up. */
export async function cpuOfFrames(
  tab: Tab,
  frames: number,
): Promise<Record<keyof typeof speeds, number>> {
  const scroll = async (step: number): Promise<void> => {
    await tab.page.evaluate((...stroke) => page.default.scroll(...stroke), step, frames);
    await tab.settle();
  };
  await scroll(speeds.fast);
  const fast = (await tab.cpuOf(() => scroll(speeds.fast))) / frames;
  const slow = (await tab.cpuOf(() => scroll(speeds.slow))) / frames;
  const distance = frames * (2 * speeds.fast + speeds.slow);
  await tab.page.evaluate((pixels) => page.default.checkScrolled(pixels), distance);
  return { slow, fast };
}
