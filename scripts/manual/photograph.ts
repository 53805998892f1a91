import { PNG } from 'pngjs';
import type { Page } from 'puppeteer-core';
import { untilRendered, type ExamplePages } from './example-pages.js';
import { framingHead, pageAround, type CodeBlock } from './examples.js';

const defaultWidth = 380;
const head = `${framingHead}<style>body { caret-color: transparent }</style>`;

export function sideBySide(pictures: readonly PNG[]): Buffer {
  const width = pictures.reduce((sum, picture) => sum + picture.width, 0);
  const whole = new PNG({ width, height: Math.max(...pictures.map(({ height }) => height)) });
  let left = 0;
  for (const picture of pictures) {
    PNG.bitblt(picture, whole, 0, 0, picture.width, picture.height, left, 0);
    left += picture.width;
  }
  return PNG.sync.write(whole, { colorType: 2 });
}

export async function screenshotOf(page: Page): Promise<PNG> {
  return PNG.sync.read(Buffer.from(await page.screenshot({ captureBeyondViewport: false })));
}

/** A picture of an example in Ambiance and in Suru Dark. */
export async function photograph(
  page: Page,
  pages: ExamplePages,
  { code, options }: CodeBlock,
  deviceScaleFactor = 2,
): Promise<Buffer> {
  const width = Number(options.width ?? defaultWidth);
  const leastHeight = Number(options.height ?? 1);
  await page.setViewport({ width, height: leastHeight, deviceScaleFactor });
  await page.goto(pages.add(pageAround(code, head)));
  await untilRendered(page);
  const contentHeight = (await page.evaluate('document.body.offsetHeight')) as number;
  const height = Math.max(leastHeight, contentHeight);
  await page.setViewport({ width, height, deviceScaleFactor });
  // After a change of viewport, Chromium reports no mouse until the next load.
  await page.reload();
  await untilRendered(page);

  await page.mouse.move(0, 0);
  if (options.click) await page.click(options.click);
  for (const key of options.press?.split(',') ?? []) {
    await untilRendered(page);
    await page.keyboard.press(key as 'Tab');
  }
  const pictures = [];
  for (const theme of ['ambiance', 'suru-dark']) {
    await page.evaluate(`document.documentElement.dataset.uTheme = '${theme}'`);
    await untilRendered(page);
    pictures.push(await screenshotOf(page));
  }
  return sideBySide(pictures);
}
