import type { Browser } from 'puppeteer-core';
import { withChromium } from '../scripts/browsers/chromium.js';
import { bundle } from './bundle.js';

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

const rounds = Number(process.env.BENCH_ROUNDS ?? 9);

/** Lets rendering, observers and whatever they set off come to rest. */
async function settle(): Promise<void> {
  for (let frame = 0; frame < 6; frame++) await new Promise(requestAnimationFrame);
}

/** Main-thread CPU milliseconds for one run, in a fresh page, after one run to warm up. */
async function sample(browser: Browser, script: string): Promise<number> {
  const tab = await browser.newPage();
  await tab.setViewport({ width: 800, height: 600 });
  await tab.setContent('<!doctype html><body style="margin:0;font:14px sans-serif">');
  await tab.addScriptTag({ content: script });
  const session = await tab.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });

  const step = async (name: 'run' | 'check' | 'reset'): Promise<void> => {
    await tab.evaluate((method) => page.default[method](), name);
    await tab.evaluate(settle);
  };
  const type = async (): Promise<void> => {
    for (const key of await tab.evaluate(() => page.default.keys ?? '')) {
      await tab.keyboard.type(key);
      await tab.evaluate(settle);
    }
  };
  const cpuSeconds = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN;
  };

  await step('run');
  await type();
  await step('reset');
  await session.send('HeapProfiler.collectGarbage');
  const before = await cpuSeconds();
  await step('run');
  await type();
  const after = await cpuSeconds();
  await step('check');
  await tab.close();
  return (after - before) * 1000;
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

/** Times page modules in turns, so that noise hits all alike, and prints ratios to the first. */
export async function compareCpu(
  title: string,
  modules: Record<string, string>,
  workload = 'default',
): Promise<void> {
  const contenders = await Promise.all(
    Object.entries(modules).map(async ([name, path]) => {
      const { outputFiles } = await bundle(`export { ${workload} as default } from '${path}'`, {
        globalName: 'page',
      });
      return { name, script: outputFiles[0]?.text ?? '', samples: [] as number[] };
    }),
  );
  const version = await withChromium(async (browser) => {
    for (let round = 0; round < rounds; round++) {
      for (const { script, samples } of contenders) samples.push(await sample(browser, script));
    }
    return browser.version();
  });

  const floor = median(contenders[0]?.samples ?? []);
  const results = contenders.map(({ name, samples }): [string, object] => [
    name,
    { ms: Math.round(median(samples)), ratio: Number((median(samples) / floor).toFixed(2)) },
  ]);
  console.log(`\n${title} (${version}, medians of ${rounds})`);
  console.table(Object.fromEntries(results));
}
