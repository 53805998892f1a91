// Builds examples/tracker and uses it. With PICTURES set to a folder, it saves what it audits there.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { build, preview } from 'vite';
import { withChromium } from '../../../scripts/browsers/chromium.js';
import * as desktop from './desktop.js';
import * as phone from './phone.js';
import { noteToasts, Visitor } from './visitor.js';

const root = 'examples/tracker';

const devices = [
  {
    viewport: { width: 1280, height: 800 },
    scheme: 'light',
    steps: [
      desktop.signsInOnDeepLink,
      desktop.keepsListAndPlace,
      desktop.writesIssue,
      desktop.losesNoText,
      desktop.deletesIssue,
      desktop.searchesThroughResize,
      desktop.changesLookAndSignsOut,
    ],
  },
  {
    viewport: { width: 390, height: 800, hasTouch: true, isMobile: true },
    scheme: 'dark',
    steps: [phone.findsIssueByTouch, phone.editsThroughOutage],
  },
];

function checkLeansOnLibrary() {
  const textOf = (ending) =>
    readdirSync(`${root}/src`, { recursive: true })
      .filter((file) => ending.test(file))
      .map((file) => readFileSync(`${root}/src/${file}`, 'utf8'))
      .join('');
  assert.ok(textOf(/\.css$/).split('\n').length < 20, 'It has under 20 lines of CSS.');
  const source = textOf(/\.tsx?$/) + readFileSync(`${root}/index.html`, 'utf8');
  assert.doesNotMatch(source, /\bstyle=|<style|\.style\.|customStyle|customElements/);
}

async function use(browser, origin, { viewport, scheme, steps }) {
  const page = await (await browser.createBrowserContext()).newPage();
  await page.setViewport(viewport);
  // The themes reach AA, which axe asks for, only with more contrast.
  const features = [
    { name: 'prefers-color-scheme', value: scheme },
    { name: 'prefers-contrast', value: 'more' },
  ];
  await (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features });
  await page.evaluateOnNewDocument(noteToasts);
  const visitor = new Visitor(page, origin);
  for (const step of steps) {
    const start = Date.now();
    await step(visitor).catch(async (error) => {
      console.error(`${step.name} failed.`, await visitor.look(), visitor.problems);
      throw error;
    });
    assert.deepEqual(visitor.problems, []);
    console.log(`${step.name} at ${viewport.width} px: ${Date.now() - start} ms`);
  }
  await page.close();
}

checkLeansOnLibrary();
// Only React's development build warns.
process.env.NODE_ENV = 'development';
const config = { root, mode: 'development', logLevel: 'error' };
// Lit's would warn that it is one.
const resolve = { conditions: ['module', 'browser', 'production'] };
await build({ ...config, resolve, build: { minify: false } });
const server = await preview({ ...config, preview: { port: 0 } });
try {
  const origin = `http://127.0.0.1:${server.httpServer.address().port}`;
  await withChromium(async (browser) => {
    for (const device of devices) await use(browser, origin, device);
  });
} finally {
  await server.close();
}
