// Tells the cost of compiling a list's code from that of running it, by making a list twice.
import { withChromium } from '../scripts/browsers/chromium.js';
import { cpuOfMounting, listModules, openWithData, scriptsOf } from './list-contenders.js';
import { median, rounds, type Tab } from './tab.js';

const count = 100_000;

async function mountAlone(tab: Tab): Promise<number> {
  await tab.page.evaluate(() => document.body.replaceChildren());
  await tab.settle();
  return cpuOfMounting(tab);
}

export async function listStartBenchmark(): Promise<void> {
  const contenders = (await scriptsOf(listModules)).map(([name, script]) => ({
    name,
    script,
    first: [] as number[],
    second: [] as number[],
  }));
  await withChromium(async (browser) => {
    for (let round = 0; round < rounds; round++) {
      for (const { script, first, second } of contenders) {
        const tab = await openWithData(browser, script, count);
        first.push(await mountAlone(tab));
        second.push(await mountAlone(tab));
        await tab.page.close();
      }
    }
  });
  const rows = contenders.map(({ name, first, second }) => [
    name,
    { 'first list, ms': Math.round(median(first)), 'second list, ms': Math.round(median(second)) },
  ]);
  console.log(`\nFirst rows of ${count.toLocaleString('en')} (medians of ${rounds})`);
  console.table(Object.fromEntries(rows));
}
