// Compares a sheet of each element's states with the committed image, or with --update replaces it.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import { withChromium } from '../../../scripts/browsers/chromium.js';
import { watchProblems } from '../../../scripts/browsers/watch-problems.js';
import { serveFolder } from '../../../scripts/serve-folder.js';
import { photograph, steadyRendering } from './camera.js';
import content from './sheets/content.js';
import controls from './sheets/controls.js';
import data from './sheets/data.js';
import display from './sheets/display.js';
import fields from './sheets/fields.js';
import overlays from './sheets/overlays.js';
import structure from './sheets/structure.js';

const sheets = {
  ...content,
  ...controls,
  ...data,
  ...display,
  ...fields,
  ...overlays,
  ...structure,
};
const folder = 'test/package/screenshots';
const failures = 'screenshot-failures';

const { values, positionals } = parseArgs({
  options: { update: { type: 'boolean' } },
  allowPositionals: true,
});
const names = positionals.length > 0 ? positionals : readdirSync('src/elements');

function save(file, image) {
  writeFileSync(file, PNG.sync.write(image));
}

function enlarged(image, width, height) {
  const result = new PNG({ width, height });
  PNG.bitblt(image, result, 0, 0, image.width, image.height, 0, 0);
  return result.data;
}

/** The count of pixels that differ, and an image that shows them in red. */
function differenceBetween(first, second) {
  const width = Math.max(first.width, second.width);
  const height = Math.max(first.height, second.height);
  const image = new PNG({ width, height });
  const both = [first, second].map((each) => enlarged(each, width, height));
  // The palette's nearest colours are three times this far apart.
  return { count: pixelmatch(...both, image.data, width, height, { threshold: 0.008 }), image };
}

/** Gives what is wrong with an element's sheet, if anything is. */
async function faultIn(page, name) {
  if (!Object.hasOwn(sheets, name)) return `it has no states in ${folder}/sheets.`;
  const actual = await photograph(page, sheets[name]);
  const file = `${folder}/images/${name}.png`;
  const difference =
    existsSync(file) && differenceBetween(PNG.sync.read(readFileSync(file)), actual);
  if (difference.count === 0) return undefined;
  if (values.update) {
    save(file, actual);
    console.log(`Wrote ${file}`);
    return undefined;
  }
  if (!difference) return 'it has no image yet.';
  mkdirSync(failures, { recursive: true });
  save(`${failures}/${name}.png`, actual);
  save(`${failures}/${name}.difference.png`, difference.image);
  return `${difference.count} pixels differ. See ${failures}/${name}.difference.png`;
}

rmSync(failures, { recursive: true, force: true });
const { server, origin } = await serveFolder('.');
let failed = 0;
try {
  await withChromium(async (browser) => {
    const page = await browser.newPage();
    const problems = watchProblems(page);
    // The camera sets the size.
    await page.setViewport(null);
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    await page.goto(`${origin}/${folder}/stage.html`);
    for (const name of names) {
      const fault = await faultIn(page, name);
      // A state that shows a failure has its warning.
      const expected = sheets[name]?.warning;
      const logged = problems.splice(0).filter((text) => !expected || !text.includes(expected));
      const faults = [fault ?? [], logged].flat();
      for (const text of faults) console.error(`${name}: ${text}`);
      if (faults.length > 0) failed++;
    }
  }, steadyRendering);
} finally {
  server.close().closeAllConnections();
}
if (failed > 0) {
  console.error('If the new look is right, run: npm run test:screenshots -- --update');
  process.exitCode = 1;
}
console.log(`screenshots: ${names.length - failed} passed, ${failed} failed`);
