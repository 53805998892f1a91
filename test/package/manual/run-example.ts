import { untilRendered } from '../../../scripts/manual/example-pages.js';
import { pageAround } from '../../../scripts/manual/examples.js';

const mostButtons = 8;

/** Attributes that an element reads, or that are read from it, with no property behind them. */
const otherAttributes = [
  /^(aria|data)-/,
  /^(class|role|is|exportparts|when|override-vertical-positioning)$/,
  /^((preferred|minimum|maximum)-size|collapse-below|fill)$/,
  /^(form\w*|command\w*|popovertarget\w*)$/,
];

/** A misspelt tag or attribute logs nothing, so look for those in the markup. */
function unknownNames(code, allowed) {
  const patterns = allowed.map((source) => new RegExp(source));
  const globalNames = [];
  for (const key in HTMLElement.prototype) globalNames.push(key.toLowerCase());
  const { body } = new DOMParser().parseFromString(
    code.replace(/(<\/?)template/g, '$1div'),
    'text/html',
  );
  return [...body.querySelectorAll('*')]
    .filter(({ localName }) => localName.startsWith('u-'))
    .flatMap((element) => {
      const known = customElements.get(element.localName)?.observedAttributes;
      if (!known) return `There is no <${element.localName}>.`;
      return element
        .getAttributeNames()
        .filter((name) => !known.includes(name) && !globalNames.includes(name))
        .filter((name) => !patterns.some((pattern) => pattern.test(name)))
        .map((name) => `<${element.localName}> has no attribute "${name}".`);
    });
}

async function accessibilityFaults(page) {
  await page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
  // An example is a piece of a page, and the default colours are below AA, as the limits say.
  const { violations } = await page.evaluate(`axe.run(document.body, {
    iframes: false,
    resultTypes: ['violations'],
    rules: { region: { enabled: false }, 'color-contrast': { enabled: false } },
  })`);
  return violations.map(
    ({ id, nodes: [node] }) => `${id} at ${node.target}. ${node.failureSummary}`,
  );
}

/** Most of an example's script runs only when a button is pressed. */
async function pressEachButton(page) {
  await page.evaluate(() => {
    navigation.addEventListener('navigate', (event) => {
      if (!event.destination.sameDocument) event.preventDefault();
    });
  });
  for (const button of (await page.$$('u-button, button')).slice(0, mostButtons)) {
    const box = await button.evaluate((node) => {
      node.scrollIntoView({ block: 'nearest' });
      return node.checkVisibility() && node.getBoundingClientRect().toJSON();
    });
    if (!box) continue;
    await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
    await untilRendered(page);
    await page.keyboard.press('Escape');
    await untilRendered(page);
  }
}

/** Loads an example as a reader would, uses it, and gives the faults that are not logged. */
export async function runExample(page, pages, { code }) {
  await page.setViewport({ width: 800, height: 600 });
  await page.goto(pages.add(pageAround(code)));
  await untilRendered(page);
  const allowed = otherAttributes.map(({ source }) => source);
  const faults = [
    ...(await page.evaluate(unknownNames, code, allowed)),
    ...(await accessibilityFaults(page)),
  ];
  await pressEachButton(page);
  await page.evaluate(() => localStorage.clear());
  return faults;
}
