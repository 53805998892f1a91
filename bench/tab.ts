import type { Browser, CDPSession, Page } from 'puppeteer-core';
import { bundle } from './bundle.js';

export const rounds = Number(process.env.BENCH_ROUNDS ?? 9);

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

/** Gives each contender its samples. They take turns, so that noise hits all alike. */
export async function sampleInTurns<Contender extends object, Sample>(
  contenders: readonly Contender[],
  sample: (contender: Contender) => Promise<Sample>,
): Promise<(Contender & { samples: Sample[] })[]> {
  const results = contenders.map((contender) => ({ ...contender, samples: [] as Sample[] }));
  for (let round = 0; round < rounds; round++) {
    for (const result of results) result.samples.push(await sample(result));
  }
  return results;
}

/** A script that makes one export of a page module the global `page.default`. */
export async function pageScript(path: string, name = 'default'): Promise<string> {
  const source = `export { ${name} as default } from '${path}'`;
  const { outputFiles } = await bundle(source, { globalName: 'page' });
  return outputFiles[0]?.text ?? '';
}

/** A fresh 800 × 600 page that runs one script, and its meters. */
export class Tab {
  readonly page: Page;
  readonly session: CDPSession;

  private constructor(page: Page, session: CDPSession) {
    this.page = page;
    this.session = session;
  }

  /** @param address Where the page stands, if it is to load files. */
  static async open(browser: Browser, script?: string, address?: string): Promise<Tab> {
    const page = await browser.newPage();
    // A scale factor of 0 keeps the browser's own.
    await page.setViewport({ width: 800, height: 600, deviceScaleFactor: 0 });
    if (address) await page.goto(address);
    await page.setContent('<!doctype html><body style="margin:0;font:14px sans-serif">');
    const session = await page.createCDPSession();
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const tab = new Tab(page, session);
    if (script) await tab.load(script);
    return tab;
  }

  async load(script: string): Promise<void> {
    await this.page.addScriptTag({ content: script });
  }

  /** Lets rendering, observers and whatever they set off come to rest. */
  settle(frames = 6): Promise<void> {
    return this.page.evaluate(async (count) => {
      for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
    }, frames);
  }

  /** The milliseconds of main-thread CPU that some work takes. */
  async cpuOf(work: () => Promise<unknown>): Promise<number> {
    await this.session.send('HeapProfiler.collectGarbage');
    const before = await this.#cpuSeconds();
    await work();
    return ((await this.#cpuSeconds()) - before) * 1000;
  }

  /** The bytes of live JavaScript objects, with the buffers behind typed arrays. */
  async heap(): Promise<number> {
    await this.session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await this.session.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize;
  }

  async #cpuSeconds(): Promise<number> {
    const { metrics } = await this.session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN;
  }
}
