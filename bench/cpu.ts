import type { Browser } from 'puppeteer-core';
import { withChromium } from '../scripts/browsers/chromium.js';
import { median, pageScript, rounds, sampleInTurns, Tab } from './tab.js';

/** What a benchmark's page module exports. */
export interface Workload {
  /** The measured work. */
  run(): void | Promise<void>;
  /** Throws unless the work was really done. */
  check(): void;
  reset(): void;
  /** Keys to press after `run()`, as a user would. */
  readonly keys?: string;
}

declare const page: { default: Workload };

/** Main-thread CPU milliseconds for one run, in a fresh page, after one run to warm up. */
async function sample(browser: Browser, script: string): Promise<number> {
  const tab = await Tab.open(browser, script);
  const step = async (name: 'run' | 'check' | 'reset'): Promise<void> => {
    await tab.page.evaluate((method) => page.default[method](), name);
    await tab.settle();
  };
  const work = async (): Promise<void> => {
    await step('run');
    for (const key of await tab.page.evaluate(() => page.default.keys ?? '')) {
      await tab.page.keyboard.type(key);
      await tab.settle();
    }
  };

  await work();
  await step('reset');
  const time = await tab.cpuOf(work);
  await step('check');
  await tab.page.close();
  return time;
}

/** Times page modules in turns, and prints ratios to the first. */
export async function compareCpu(
  title: string,
  modules: Record<string, string>,
  workload = 'default',
): Promise<void> {
  const scripts = await Promise.all(
    Object.entries(modules).map(async ([name, path]) => ({
      name,
      script: await pageScript(path, workload),
    })),
  );
  const { contenders, version } = await withChromium(async (browser) => ({
    contenders: await sampleInTurns(scripts, ({ script }) => sample(browser, script)),
    version: await browser.version(),
  }));

  const floor = median(contenders[0]?.samples ?? []);
  const results = contenders.map(({ name, samples }): [string, object] => [
    name,
    { ms: Math.round(median(samples)), ratio: Number((median(samples) / floor).toFixed(2)) },
  ]);
  console.log(`\n${title} (${version}, medians of ${rounds})`);
  console.table(Object.fromEntries(results));
}
