import type { Browser } from 'puppeteer-core';
import { withChromium } from '../scripts/browsers/chromium.js';
import { call, counts, listModules, openWithData, scriptsOf } from './list-contenders.js';
import type { Tab } from './tab.js';

/** A list that learns its row sizes late may need another go to get there. */
const tries = 3;
const framesToRest = 30;
const pointerStart = { x: 200, y: 590 };
const step = 12;
const measuredSteps = 40;

/** `yes`, or the nearest row that showed. */
async function reaches(tab: Tab, index: number, go: () => Promise<unknown>): Promise<string> {
  await call(tab, 'dragThumbTo', 0);
  await tab.settle(framesToRest);
  let nearest = 0;
  for (let attempt = 0; attempt < tries; attempt++) {
    await go();
    await tab.settle(framesToRest);
    const [first = 0, last = 0] = await call(tab, 'rowsInView');
    if (index >= first && index <= last) return 'yes';
    nearest = last;
  }
  return `row ${nearest.toLocaleString('en')}`;
}

/** How far the rows move for each pixel of input, halfway down. */
async function ratioOf(tab: Tab, moveBy: (pixels: number) => Promise<void>): Promise<string> {
  const move = async (steps: number): Promise<number> => {
    for (let taken = 0; taken < steps; taken++) {
      await moveBy(step);
      await tab.settle(2);
    }
    await tab.settle(framesToRest);
    return call(tab, 'position');
  };
  // The first steps take up a finger's slop.
  const before = await move(4);
  return (((await move(measuredSteps)) - before) / (measuredSteps * step)).toFixed(2);
}

async function ratiosOf(tab: Tab): Promise<object> {
  const { mouse, touchscreen } = tab.page;
  const { x } = pointerStart;
  let { y } = pointerStart;
  await call(tab, 'dragThumbTo', 0.5);
  await tab.settle(framesToRest);
  await mouse.move(x, y);
  const wheel = await ratioOf(tab, (deltaY) => mouse.wheel({ deltaY }));
  const finger = await touchscreen.touchStart(x, y);
  const touch = await ratioOf(tab, (pixels) => finger.move(x, (y -= pixels)));
  await finger.end();
  return { wheel, touch };
}

async function survey(browser: Browser, script: string, count: number): Promise<object> {
  const tab = await openWithData(browser, script, count);
  await call(tab, 'mount');
  const [last, inner] = [count - 1, Math.floor(count * 0.73)];
  const result = {
    'thumb to the end': await reaches(tab, last, () => call(tab, 'dragThumbTo', 1)),
    'End key': await reaches(tab, last, async () => {
      await call(tab, 'focus');
      await tab.page.keyboard.press('End');
    }),
    'method, to 73%': await reaches(tab, inner, () => call(tab, 'goTo', inner)),
    ...(await ratiosOf(tab)),
  };
  await tab.page.close();
  return result;
}

export async function listReachBenchmark(): Promise<void> {
  const scripts = await scriptsOf(listModules);
  // An emulated ratio would not shorten the longest box, as a real one does.
  for (const ratio of [1, 3]) {
    const results: Record<string, object> = {};
    await withChromium(
      async (browser) => {
        for (const [name, script] of scripts) {
          for (const count of counts)
            results[`${name}, ${count.toLocaleString('en')}`] = await survey(
              browser,
              script,
              count,
            );
        }
      },
      [`--force-device-scale-factor=${ratio}`],
    );
    console.log(`\nReaching rows at device pixel ratio ${ratio}`);
    console.table(results);
  }
}
