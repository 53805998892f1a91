// Takes the README's picture: the settings example in both themes, side by side.
import { pathToFileURL } from 'node:url';
import { withChromium } from './browsers/chromium.js';

const width = 380;

await withChromium(async (browser) => {
  const page = await browser.newPage();
  await page.setViewport({ width, height: 100, deviceScaleFactor: 2 });
  const images: string[] = [];
  for (const value of ['light', 'dark']) {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    await page.goto(pathToFileURL('examples/settings.html').href, { waitUntil: 'networkidle0' });
    const png = await page.screenshot({ fullPage: true, encoding: 'base64' });
    images.push(`<img width="${width}" src="data:image/png;base64,${png}">`);
  }
  await page.goto('about:blank');
  await page.setViewport({ width: width * images.length, height: 100, deviceScaleFactor: 2 });
  await page.setContent(`<!doctype html><body style="margin: 0; display: flex">${images.join('')}`);
  await page.screenshot({ fullPage: true, path: 'docs/settings.png' });
});
