import type { Browser } from 'puppeteer-core';
import { withChromium } from '../scripts/browsers/chromium.js';
import { scriptsOf } from './list-contenders.js';
import type { TablePage } from './pages/tables/table-page.js';
import { cpuOfFrames, speeds } from './scrolled-frames.js';
import { median, rounds, sampleInTurns, Tab } from './tab.js';

declare const page: { default: TablePage };

const rows = 100_000;
const frames = 60;

type Sample = Record<'firstRows' | 'slow' | 'fast', number>;

async function sample(browser: Browser, script: string, columns: number): Promise<Sample> {
  const tab = await Tab.open(browser, script);
  await tab.page.evaluate((...size) => page.default.makeData(...size), rows, columns);
  const firstRows = await tab.cpuOf(async () => {
    await tab.page.evaluate(() => page.default.mount());
    await tab.settle();
  });
  const { slow, fast } = await cpuOfFrames(tab, frames);
  await tab.page.close();
  return { firstRows, slow, fast };
}

function summary(samples: Sample[], ours: Sample[]): object {
  const middle = (of: Sample[], name: keyof Sample): number => median(of.map((one) => one[name]));
  const figure = (name: keyof Sample): string =>
    `${middle(samples, name).toPrecision(3)} ms, ${(middle(samples, name) / middle(ours, name)).toFixed(2)}×`;
  return {
    'first rows': figure('firstRows'),
    [`frame at ${speeds.slow} px`]: figure('slow'),
    [`frame at ${speeds.fast} px`]: figure('fast'),
  };
}

export async function tablesBenchmark(): Promise<void> {
  const scripts = await scriptsOf({
    'u-table-view': './pages/tables/suru.js',
    'Vaadin Grid': './pages/tables/vaadin.js',
    'AG Grid': './pages/tables/ag-grid.js',
  });
  const tables = [12, 200].flatMap((columns) =>
    scripts.map(([name, script]) => ({ name, script, columns })),
  );
  const contenders = await withChromium((browser) =>
    sampleInTurns(tables, ({ script, columns }) => sample(browser, script, columns)),
  );
  const ours = contenders[0]?.samples ?? [];
  console.log(`\nA table of ${rows.toLocaleString('en')} rows (medians of ${rounds})`);
  console.table(
    Object.fromEntries(
      contenders.map(({ name, columns, samples }) => [
        `${name}, ${columns} columns`,
        summary(samples, ours),
      ]),
    ),
  );
}
