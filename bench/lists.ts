import type { Browser } from 'puppeteer-core';
import { withChromium } from '../scripts/browsers/chromium.js';
import { counts, cpuOfMounting, listModules, openWithData, scriptsOf } from './list-contenders.js';
import { cpuOfFrames, speeds } from './scrolled-frames.js';
import { median, rounds, sampleInTurns } from './tab.js';

const frames = 90;

interface Sample {
  firstRows: number;
  slow: number;
  fast: number;
  heap: number;
}

async function sample(browser: Browser, script: string, count: number): Promise<Sample> {
  const tab = await openWithData(browser, script, count);
  const emptyHeap = await tab.heap();
  const firstRows = await cpuOfMounting(tab);
  const { slow, fast } = await cpuOfFrames(tab, frames);
  const heap = (await tab.heap()) - emptyHeap;
  await tab.page.close();
  return { firstRows, slow, fast, heap };
}

function summary(samples: Sample[], floor: Sample[]): object {
  const middle = (of: Sample[], name: keyof Sample): number => median(of.map((one) => one[name]));
  const frame = (name: keyof Sample): string =>
    `${middle(samples, name).toFixed(2)} ms, ${(middle(samples, name) / middle(floor, name)).toFixed(2)}×`;
  return {
    'first rows, ms': Math.round(middle(samples, 'firstRows')),
    [`frame at ${speeds.slow} px`]: frame('slow'),
    [`frame at ${speeds.fast} px`]: frame('fast'),
    'heap, MB': Number((middle(samples, 'heap') / 1e6).toFixed(2)),
  };
}

/** @param only A count of rows, in place of all three. */
export async function listsBenchmark(only?: string): Promise<void> {
  const scripts = await scriptsOf({
    'Minimal recycler': './pages/lists/floor.js',
    ...listModules,
    'u-list-view of u-listitems': './pages/lists/suru-items.js',
    'u-list-view, new nodes': './pages/lists/suru-fresh.js',
    'Vaadin, new nodes': './pages/lists/vaadin-fresh.js',
  });
  const lists = scripts.map(([name, script]) => ({ name, script }));
  for (const count of only ? [Number(only)] : counts) {
    const contenders = await withChromium((browser) =>
      sampleInTurns(lists, ({ script }) => sample(browser, script, count)),
    );
    const floor = contenders[0]?.samples ?? [];
    console.log(`\nA list of ${count.toLocaleString('en')} rows (medians of ${rounds})`);
    console.table(
      Object.fromEntries(contenders.map(({ name, samples }) => [name, summary(samples, floor)])),
    );
  }
}
