import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, eventually, mount, part, record, updated } from '../harness/support/dom.js';
import { accessibleNodes, devtools, itWithDevtools } from '../harness/support/engine.js';
import { expectClose } from '../harness/support/numbers.js';
import { loadScript, openPage, renderOnServer, stylesheet } from '../harness/support/page.js';
import { takeWarnings } from '../harness/support/warnings.js';

/** It is 6 by 4 grid units, and is drawn for 8, 16 and 30 pixels a grid unit. */
const hills = (density) => `/docs/samples/hills${density ? `@${density}` : ''}.png`;
const noImage = '/package.json';

const sizeOf = (element) => box(element).slice(2);
const reaches = (image, status) => eventually(() => expect(image.status).to.equal(status));
const shows = (image, address) => eventually(() => expect(image.currentSource).to.equal(address));

async function loaded(attributes, around = '') {
  const image = await mount(`<u-image ${attributes}></u-image>`, around);
  await reaches(image, 'ready');
  return image;
}

describe('<u-image>', () => {
  behavesLikeEveryElement(
    `<u-image style="width: 96px; height: 64px" source="${hills(30)}" alt="Hills"></u-image>`,
    { values: { source: hills(16), src: hills(8), versions: '30' } },
  );

  it('has the same size in grid units whichever file it shows', async () => {
    for (const density of [8, 16, 30]) {
      const image = await loaded(`src="${hills(density)}"`);
      expect([image.sourceWidth, image.sourceHeight]).to.eql([6 * density, 4 * density]);
      expectClose(sizeOf(image), [48, 32], 0.1);
      image.style.setProperty('--u-gu', '18px');
      expectClose(sizeOf(image), [108, 72], 0.1);
    }
  });

  it('takes the size of each new source, unscaled if that has no density', async () => {
    const drawing = '<svg xmlns="http://www.w3.org/2000/svg" width="50" height="20"/>';
    const source = `data:image/svg+xml,${encodeURIComponent(drawing)}`;
    const image = await loaded(`source="${hills(8)}"`, '--u-gu: 18px');
    expectClose(sizeOf(image), [108, 72], 0.1);
    image.source = source;
    await shows(image, source);
    expectClose(sizeOf(image), [50, 20], 0.1);
  });

  it('keeps its proportions unless the page sets both sides', async () => {
    const image = await loaded(`source="${hills(30)}"`);
    const sizes = {
      '': [48, 32],
      'width: 24px': [24, 16],
      'width: 100%': [300, 200],
      'height: 16px': [24, 16],
      'height: 128px': [192, 128],
      'max-width: 24px': [24, 16],
      'max-height: 16px': [24, 16],
      'width: 30px; height: 100px': [30, 100],
      'display: block': [48, 32],
      'padding: 10px': [68, 52],
    };
    for (const layout of ['block', 'flex', 'grid']) {
      image.parentElement.style.cssText = `display: ${layout}; width: 300px; height: 300px`;
      for (const [style, size] of Object.entries(sizes)) {
        image.style.cssText = style;
        expectClose(sizeOf(image), size, 0.1, `${style} in ${layout}`);
        if (!style.includes('padding')) expectClose(sizeOf(part(image, 'image')), size, 0.1, style);
      }
    }
  });

  it('fetches only the best version, and another when the grid unit changes', async () => {
    performance.clearResourceTimings();
    const theme = await mount(
      `<u-theme grid-unit="10"><u-image source="${hills()}?once" versions="8 16 30"></u-image></u-theme>`,
    );
    const image = theme.firstElementChild;
    await shows(image, `${hills(16)}?once`);
    const fetched = performance.getEntriesByType('resource').map(({ name }) => name);
    expect(fetched.filter((name) => name.endsWith('?once'))).to.have.length(1);

    const events = record(image, 'u-status-changed');
    theme.gridUnit = 18;
    await shows(image, `${hills(30)}?once`);
    expectClose(sizeOf(image), [108, 72], 0.1);
    expect(events.length).to.equal(0);
  });

  it('chooses a version while it is hidden', async () => {
    const image = await loaded(`source="${hills()}" versions="8 16 30" hidden`, '--u-gu: 16px');
    expect(image.currentSource).to.equal(hills(16));
  });

  itWithDevtools('emulate a screen', 'follows the density of the screen', async () => {
    const image = await loaded(`source="${hills()}" versions="8 16 30"`);
    expect(image.currentSource).to.equal(hills(8));
    const screen = { width: innerWidth, height: innerHeight, mobile: false };
    try {
      // Emulation looks at media queries again only when the size changes too.
      const denser = { ...screen, width: innerWidth - 1, deviceScaleFactor: 2 };
      await devtools('Emulation.setDeviceMetricsOverride', denser);
      await shows(image, hills(16));
      expectClose(sizeOf(image), [48, 32], 0.1);
    } finally {
      await devtools('Emulation.setDeviceMetricsOverride', { ...screen, deviceScaleFactor: 1 });
    }
  });

  it('falls back on another version when the best is missing', async () => {
    const image = await loaded(`source="${hills()}" versions="9 16"`);
    expect(image.currentSource).to.equal(hills(16));
    expect(takeWarnings().join()).to.contain(`"${hills(9)}" did not load`);
  });

  it('warns of a list that names no densities, and shows the source', async () => {
    const image = await loaded(`source="${hills(30)}" versions="1x 2x"`);
    expect(image.currentSource).to.equal(hills(30));
    expect(takeWarnings().join()).to.contain('versions cannot be "1x 2x"');
  });

  it('reports each status at once, and then by events', async () => {
    const image = await mount('<u-image></u-image>');
    const events = record(image, 'u-status-changed', 'load', 'error');
    const escaped = record(image.parentElement, 'u-status-changed', 'load', 'error');
    expect(image.status).to.equal('null');
    for (const [source, status] of [
      [hills(8), 'ready'],
      [noImage, 'error'],
    ]) {
      image.source = source;
      expect([image.status, image.currentSource]).to.eql(['loading', '']);
      expect(image.matches(':state(loading)')).to.equal(true);
      await reaches(image, status);
      expect(image.matches(`:state(${status}):not(:state(loading))`)).to.equal(true);
    }
    image.source = '';
    await updated(image);
    expect(events.map(({ type, detail }) => detail?.status ?? `${type} event`)).to.eql([
      ...['loading', 'ready', 'load event'],
      ...['loading', 'error', 'error event'],
      'null',
    ]);
    expect(escaped.length).to.equal(0);
    expect(sizeOf(image)).to.eql([0, 0]);
    expect(takeWarnings().join()).to.contain(noImage);
  });

  it('keeps its size, but not the old picture, while the last of several sources loads', async () => {
    const image = await loaded(`source="${hills(8)}"`);
    for (const source of [noImage, hills(16), hills(8)]) {
      image.source = source;
      expect(image.status).to.equal('loading');
      expect(getComputedStyle(part(image, 'image')).opacity).to.equal('0');
      expectClose(sizeOf(image), [48, 32], 0.1);
    }
    await shows(image, hills(8));
    expect(getComputedStyle(part(image, 'image')).opacity).to.equal('1');
  });

  it('shows the slot for its status', async () => {
    const image = await mount('<u-image><b slot="loading">…</b><i slot="error">None</i></u-image>');
    const visible = () =>
      [...image.children].filter((child) => child.checkVisibility()).map(({ slot }) => slot);
    image.source = noImage;
    expect([image.status, visible()]).to.eql(['loading', ['loading']]);
    await eventually(() => expect(visible()).to.eql(['error']));
    image.source = hills(8);
    await reaches(image, 'ready');
    expect(visible()).to.eql([]);
    expect(takeWarnings()).to.have.length(1);
  });

  it('shows its alt text after an error, and can try again', async () => {
    const image = await mount(`<u-image source="${noImage}" alt="Hills"></u-image>`);
    await reaches(image, 'error');
    expect(part(image, 'placeholder').textContent.trim()).to.equal('Hills');
    expect(sizeOf(image)[0]).to.be.above(40);
    await expect(image).to.be.accessible();
    image.retry();
    expect(image.status).to.equal('loading');
    await reaches(image, 'error');
    expect(takeWarnings()).to.have.length(1);
  });

  it('waits to be near the screen when it is lazy', async () => {
    const image = await mount(
      `<u-image loading="lazy" source="${hills(8)}?lazy"></u-image>`,
      'position: fixed; top: 20000px',
    );
    await loaded(`source="${hills(8)}?eager"`);
    expect(image.status).to.equal('loading');
    image.parentElement.style.top = '0';
    await reaches(image, 'ready');
  });

  itWithDevtools('collect garbage', 'is freed after it fails while out of the page', async () => {
    async function failOutOfPage() {
      const image = await loaded(`source="${hills(8)}"`);
      image.remove();
      image.source = noImage;
      await reaches(image, 'error');
      return new WeakRef(image);
    }
    const reference = await failOutOfPage();
    expect(takeWarnings()).to.have.length(1);
    await eventually(async () => {
      await devtools('HeapProfiler.collectGarbage');
      expect(!!reference.deref(), 'kept').to.equal(false);
    });
  });

  it('drops a picture that was cleared while it was out of the page', async () => {
    const image = await loaded(`source="${hills(8)}"`);
    const container = image.parentElement;
    image.remove();
    image.source = '';
    await updated(image);
    container.append(image);
    await updated(image);
    expect(part(image, 'image').hasAttribute('src')).to.equal(false);
  });

  it('fills its box in each mode, and tiles at its size in grid units', async () => {
    const image = await loaded(`source="${hills(30)}" style="width: 200px; height: 200px"`);
    const style = getComputedStyle(part(image, 'image'));
    const drawing = () =>
      style.backgroundImage === 'none'
        ? style.objectFit
        : `${style.backgroundSize} ${style.backgroundRepeat}`;
    const modes = {
      PreserveAspectFit: 'contain',
      cover: 'cover',
      tile: '48px 32px repeat',
      'tile-vertically': '100% 32px repeat',
      'tile-horizontally': '48px 100% repeat',
      pad: '48px 32px no-repeat',
      stretch: 'fill',
    };
    for (const [mode, expected] of Object.entries(modes)) {
      image.fillMode = mode;
      await updated(image);
      expect(drawing(), mode).to.equal(expected);
    }
  });

  it('aligns the picture to the same side when it is mirrored', async () => {
    const image = await loaded(
      `source="${hills(8)}" horizontal-alignment="AlignLeft" vertical-alignment="bottom"`,
    );
    const style = getComputedStyle(part(image, 'image'));
    expect(style.objectPosition).to.equal('0% 100%');
    image.mirror = true;
    await updated(image);
    expect([style.scale, style.objectPosition]).to.eql(['-1 1', '100% 100%']);
  });

  it("is ready when a server's picture loaded before the script", async () => {
    const body = await renderOnServer(`<u-image source="${hills(30)}"></u-image>`);
    const page = await openPage({ head: stylesheet, body });
    await loadScript(page, { type: 'module', src: '/test/hydrate.js' });
    const image = page.document.querySelector('u-image');
    await reaches(image, 'ready');
    expectClose(sizeOf(image), [48, 32], 0.1);
  });

  itWithDevtools('read the accessibility tree', 'is an image only with a name', async () => {
    for (const name of ['', 'alt="Hills"', 'aria-label="Dusk"']) {
      await loaded(`source="${hills(8)}" ${name}`);
    }
    await reaches(await mount(`<u-image source="${noImage}" alt="Lost"></u-image>`), 'error');
    const names = (await accessibleNodes('image')).map(({ name }) => name);
    expect(names).to.have.members(['Hills', 'Dusk', 'Lost']);
    expect(takeWarnings()).to.have.length(1);
  });
});
