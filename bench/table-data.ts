import type { Browser } from 'puppeteer-core';
import { withChromium } from '../scripts/browsers/chromium.js';
import type largeData from './pages/tables/large-data.js';
import { pageScript, Tab } from './tab.js';

declare const page: { default: typeof largeData };

const [localRows, sourceRows] = [1_000_000, 10_000_000];

const queries = [
  { sort: 'amount', filterText: '' },
  { sort: 'name', filterText: '' },
  { sort: 'place descending, amount', filterText: '' },
  { sort: '', filterText: 'apfel 7' },
  { sort: '', filterText: '' },
];

async function arranging(browser: Browser, script: string): Promise<void> {
  const tab = await Tab.open(browser, script);
  await tab.page.evaluate((count) => page.default.mountArray(count), localRows);
  const results = [];
  for (const query of queries) {
    // Otherwise the first query would pay for the garbage of making the data.
    await tab.heap();
    const times = await tab.page.evaluate((each) => page.default.arrange(each), query);
    const [total, longest] = times.map(Math.round);
    results.push({ ...query, 'total, ms': total, 'longest wait, ms': longest });
  }
  await tab.page.close();
  console.log(`\nArranging ${localRows.toLocaleString('en')} rows`);
  console.table(results);
}

async function roaming(browser: Browser, script: string): Promise<void> {
  const tab = await Tab.open(browser, script);
  const emptyHeap = await tab.heap();
  await tab.page.evaluate((count) => page.default.mountSource(count), sourceRows);
  const results = [];
  for (let visit = 1; visit <= 500; visit++) {
    // A large prime scatters the visits, of which the first is to the last row.
    const index = sourceRows - 1 - (((visit - 1) * 7_368_787) % sourceRows);
    await tab.page.evaluate((row) => page.default.visit(row), index);
    if (visit % 100 > 0) continue;
    const heap = (await tab.heap()) - emptyHeap;
    results.push({ 'rows visited': visit, 'heap, MB': Number((heap / 1e6).toFixed(2)) });
  }
  await tab.page.close();
  console.log(`\nRoaming a data source of ${sourceRows.toLocaleString('en')} rows`);
  console.table(results);
}

export async function tableDataBenchmark(): Promise<void> {
  const script = await pageScript('./pages/tables/large-data.js');
  await withChromium(async (browser) => {
    await arranging(browser, script);
    await roaming(browser, script);
  });
}
