import { PNG } from 'pngjs';
import { resizeViewport } from '../../../scripts/browsers/viewport.js';

const themes = ['ambiance', 'suru-dark'];
const widestSheet = 1200;

/** These make text and colours the same on every machine. */
export const steadyRendering = [
  '--font-render-hinting=none',
  '--disable-lcd-text',
  '--force-color-profile=srgb',
  '--disable-partial-raster',
  '--disable-gpu',
];

function show(page, caption, markup) {
  return page.evaluate((...args) => globalThis.stage.show(...args), caption, markup, themes[0]);
}

const untilStill = (page) => page.evaluate(() => globalThis.stage.untilStill());

async function pressKeys(page, combination) {
  const keys = combination.split('+');
  for (const key of keys) await page.keyboard.down(key);
  for (const key of keys.reverse()) await page.keyboard.up(key);
}

/** Brings about a state with real input, and gives its picture in each theme. */
async function picturesOf(page, caption, state) {
  const { markup = state, keys = [], click, press, script } = state;
  // A click puts the page in the mouse's mode, whatever came before.
  await show(page, '', '');
  await page.mouse.click(0, 0);
  await show(page, caption, markup);
  await untilStill(page);
  for (const combination of keys) {
    await pressKeys(page, combination);
    await untilStill(page);
  }
  if (script) await page.$eval('#stage > *', script);
  if (click) await page.click(click);
  if (press) {
    await page.hover(press);
    await page.mouse.down();
  }
  const pictures = [];
  for (const theme of themes) {
    await page.evaluate((name) => (document.documentElement.dataset.uTheme = name), theme);
    await untilStill(page);
    const file = await page.screenshot({ optimizeForSpeed: true, captureBeyondViewport: false });
    pictures.push(PNG.sync.read(Buffer.from(file)));
  }
  if (press) await page.mouse.up();
  return pictures;
}

/** Sets the states out in rows, each with its dark picture under its light one. */
function sheetOf(states) {
  const [[{ width, height }]] = states;
  const columns = Math.min(states.length, Math.floor(widestSheet / width));
  const rows = Math.ceil(states.length / columns) * themes.length;
  const sheet = new PNG({ width: width * columns, height: height * rows });
  states.forEach((pictures, index) =>
    pictures.forEach((picture, theme) => {
      const row = Math.floor(index / columns) * themes.length + theme;
      PNG.bitblt(picture, sheet, 0, 0, width, height, (index % columns) * width, row * height);
    }),
  );
  return sheet;
}

/** `size` is the room that each state has, inside the stage's padding and below its caption. */
export async function photograph(page, { size: [width, height], states }) {
  await resizeViewport(page, { width: width + 16, height: height + 28 });
  const pictures = [];
  for (const [caption, state] of Object.entries(states)) {
    pictures.push(await picturesOf(page, caption, state));
  }
  return sheetOf(pictures);
}
