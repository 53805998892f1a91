// Tells the cost of loading a list's code and of compiling it from that of running it, by making a list twice.
import type { Browser } from 'puppeteer-core';
import { withChromium } from '../scripts/browsers/chromium.js';
import { call, cpuOfMounting, listModules, scriptsOf } from './list-contenders.js';
import { median, rounds, sampleInTurns, Tab } from './tab.js';

const count = 100_000;

type Sample = Record<'load' | 'first' | 'second', number>;

async function mountAlone(tab: Tab): Promise<number> {
  await tab.page.evaluate(() => document.body.replaceChildren());
  await tab.settle();
  return cpuOfMounting(tab);
}

async function sample(browser: Browser, script: string): Promise<Sample> {
  const tab = await Tab.open(browser);
  const load = await tab.cpuOf(() => tab.load(script));
  await call(tab, 'makeData', count);
  const [first, second] = [await mountAlone(tab), await mountAlone(tab)];
  await tab.page.close();
  return { load, first, second };
}

function summary(samples: Sample[]): object {
  const middle = (of: (one: Sample) => number): number => Math.round(median(samples.map(of)));
  return {
    'loading the script, ms': middle(({ load }) => load),
    'first list, ms': middle(({ first }) => first),
    'both, ms': middle(({ load, first }) => load + first),
    'second list, ms': middle(({ second }) => second),
  };
}

export async function listStartBenchmark(): Promise<void> {
  const scripts = await scriptsOf({ 'Minimal recycler': './pages/lists/floor.js', ...listModules });
  const lists = scripts.map(([name, script]) => ({ name, script }));
  const contenders = await withChromium((browser) =>
    sampleInTurns(lists, ({ script }) => sample(browser, script)),
  );
  console.log(`\nFirst rows of ${count.toLocaleString('en')} (medians of ${rounds})`);
  console.table(
    Object.fromEntries(contenders.map(({ name, samples }) => [name, summary(samples)])),
  );
}
