// Checks that ten times the instances, or the content, costs about ten times as much.
import { withChromium } from '../scripts/browsers/chromium.js';
import { serveFolder } from '../scripts/serve-folder.js';
import { loadSubjects } from './growth-subjects.js';
import type growthPage from './pages/growth/page.js';
import { pageScript, Tab } from './tab.js';

declare const page: { default: typeof growthPage };

/** Milliseconds by step. */
type Costs = Map<string, number>;

const limit = 12;
/** The smaller size is the first of these that adds `enoughMs` to the first step's time for one. */
const sizes = [5, 20, 50, 100, 200];
const enoughMs = Number(process.env.BENCH_GROWTH_MS ?? 20);
/** A shorter time is mostly noise, so a ratio divides by no less. */
const leastMs = 4;
/** Noise only adds time, so a case that is over the limit runs again, and its best times count. */
const mostRounds = 4;
const frames = 3;

function cpuOf(tab: Tab, step: string): Promise<number> {
  return tab.cpuOf(async () => {
    await tab.page.evaluate((each) => page.default.run(each), step);
    await tab.settle(frames);
  });
}

async function costsOf(tab: Tab, name: string, count: number, stepCount?: number): Promise<Costs> {
  const steps = await tab.page.evaluate((...all) => page.default.setUp(...all), name, count);
  await tab.settle(frames);
  const costs: Costs = new Map();
  for (const step of steps.slice(0, stepCount)) costs.set(step, await cpuOf(tab, step));
  return costs;
}

/** This also warms the code up. */
async function sizeFor(tab: Tab, name: string): Promise<number> {
  await costsOf(tab, name, 5, 1);
  const given = await tab.page.evaluate((each) => page.default.sizeOf(each), name);
  if (given) return given;
  const [fixed = 0] = (await costsOf(tab, name, 1, 1)).values();
  for (const size of sizes.slice(0, -1)) {
    const [cost = 0] = (await costsOf(tab, name, size, 1)).values();
    if (cost - fixed >= enoughMs) return size;
  }
  return Math.max(...sizes);
}

function keepLeast(best: Costs, costs: Costs): void {
  for (const [step, cost] of costs) best.set(step, Math.min(cost, best.get(step) ?? cost));
}

/** Prints a case's line, and gives the steps that are over the limit. */
async function check(tab: Tab, name: string): Promise<string[]> {
  const size = await sizeFor(tab, name);
  const small: Costs = new Map();
  const large: Costs = new Map();
  const ratioOf = (step: string): number =>
    (large.get(step) ?? NaN) / Math.max(leastMs, small.get(step) ?? NaN);
  let over: string[];
  let round = 0;
  do {
    keepLeast(small, await costsOf(tab, name, size));
    keepLeast(large, await costsOf(tab, name, size * 10));
    over = [...small.keys()].filter((step) => !(ratioOf(step) <= limit));
  } while (over.length > 0 && ++round < mostRounds);

  const figures = Array.from(
    small,
    ([step, cost]) =>
      `${step} ${ratioOf(step).toFixed(1)}× (${cost.toFixed(0)}, ${large.get(step)?.toFixed(0)})`,
  );
  console.log(`${name}, ${size} and ${size * 10}: ${figures.join('; ')}`);
  return over.map((step) => `${name}: ${step}, ${ratioOf(step).toFixed(1)}×`);
}

/** @param pattern A regular expression for the names of the cases to run. */
export async function growthBenchmark(pattern = ''): Promise<void> {
  const [script, subjects] = [await pageScript('./pages/growth/page.js'), await loadSubjects()];
  const { server, origin } = await serveFolder('.');
  const faults: string[] = [];
  console.log('\nGrowth: the ratio of each step, and its milliseconds at the two sizes');
  await withChromium(async (browser) => {
    const openTab = async (): Promise<Tab> => {
      const tab = await Tab.open(browser, script, origin);
      await tab.page.evaluate((each) => page.default.learn(each), subjects);
      return tab;
    };
    const all = await (await openTab()).page.evaluate(() => page.default.names());
    const names = all.filter((name) => new RegExp(pattern).test(name));
    if (names.length === 0) throw new Error(`No case matches "${pattern}". Use ${all.join(', ')}.`);
    for (const name of names) {
      const tab = await openTab();
      const over = await check(tab, name);
      // These only show what the browser does alone.
      if (!name.startsWith('native')) faults.push(...over);
      await tab.page.close();
    }
  }).finally(() => server.close());
  if (faults.length === 0) return;
  console.error(`\nOver ${limit}×:\n${faults.join('\n')}`);
  process.exitCode = 1;
}
