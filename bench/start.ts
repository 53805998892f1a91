// Times a first visit to a small form, until each control is painted with its native control in it.
import type { Browser, NetworkConditions } from 'puppeteer-core';
import { withChromium } from '../scripts/browsers/chromium.js';
import { formPages } from './start/forms.js';
import { serveSite } from './start/site.js';
import { median, rounds, sampleInTurns } from './tab.js';

const cpuSlowdown = 4;

const networks: Record<string, NetworkConditions | null> = {
  'no delay': null,
  '60 ms a request, 9 Mbit/s': { latency: 60, download: 9e6 / 8, upload: 1.5e6 / 8 },
};

interface Visit {
  readonly ms: number;
  readonly requests: number;
  readonly kB: number;
}

declare const usable: Promise<Visit>;

/** The timer runs once the frame that first has every control has been painted. */
const watcher = `<script>
  const isUsable = (control) =>
    (control.shadowRoot ?? control).querySelector('input, button') &&
    control.checkVisibility({ visibilityProperty: true });
  const usable = (async () => {
    while ([...document.querySelectorAll('form > *')].filter(isUsable).length < 4) {
      if (performance.now() > 20000) throw new Error('The form did not load.');
      await new Promise(requestAnimationFrame);
    }
    await new Promise((resolve) => setTimeout(resolve));
    const files = performance.getEntriesByType('resource');
    const bytes = files.reduce((sum, file) => sum + file.encodedBodySize, 0);
    return { ms: performance.now(), requests: files.length, kB: bytes / 1000 };
  })();
</script>`;

async function visit(
  browser: Browser,
  address: string,
  network: NetworkConditions | null,
): Promise<Visit> {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  // Starting a process and shaking hands with the server would be most of the time, for all alike.
  await page.goto(new URL('/blank.html', address).href);
  await page.emulateCPUThrottling(cpuSlowdown);
  await page.emulateNetworkConditions(network);
  await page.goto(address, { waitUntil: 'domcontentloaded' });
  const result = await page.evaluate(() => usable);
  await context.close();
  return result;
}

export async function startBenchmark(): Promise<void> {
  const head = `<!doctype html><link rel="icon" href="data:,">${watcher}`;
  const contenders = Object.entries(formPages).map(([name, body], index) => ({
    name,
    path: `/form-${index}.html`,
    html: head + body,
  }));
  const { server, origin } = await serveSite({
    '/blank.html': '<!doctype html><link rel="icon" href="data:,">',
    ...Object.fromEntries(contenders.map(({ path, html }) => [path, html])),
  });

  async function compare(browser: Browser, network: NetworkConditions | null): Promise<void> {
    const results = await sampleInTurns(contenders, ({ path }) =>
      visit(browser, origin + path, network),
    );
    const rows = results.map(({ name, samples }) => {
      const middle = (of: keyof Visit): number => Math.round(median(samples.map((one) => one[of])));
      return [name, { ms: middle('ms'), requests: middle('requests'), kB: middle('kB') }];
    });
    console.table(Object.fromEntries(rows));
  }

  try {
    await withChromium(
      async (browser) => {
        for (const [name, network] of Object.entries(networks)) {
          console.log(`\nA small form, CPU ${cpuSlowdown}× slower, ${name} (medians of ${rounds})`);
          await compare(browser, network);
        }
      },
      ['--ignore-certificate-errors'],
    );
  } finally {
    server.close();
  }
}
