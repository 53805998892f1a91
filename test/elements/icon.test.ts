import { expect } from '@open-wc/testing';
import { builtInIcons } from '../../src/elements/icon/built-in-icons.js';
import { registerIcons, registerIconSet } from '../../src/index.js';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, mount, part, updated } from '../harness/support/dom.js';
import { accessibleNodes, itWithDevtools } from '../harness/support/engine.js';
import { openPage, script } from '../harness/support/page.js';
import { takeWarnings } from '../harness/support/warnings.js';

const pathOf = (icon) => icon.shadowRoot.querySelector('path');
const square = 'M4 4h16v16H4z';

/** Loads the image that masks an icon, which fails if it is malformed. */
async function maskImage(icon) {
  const { maskImage: mask } = getComputedStyle(part(icon, 'svg'));
  const image = Object.assign(new Image(), { src: /^url\("(.*)"\)$/.exec(mask)[1] });
  await image.decode();
  return image;
}

describe('<u-icon>', () => {
  behavesLikeEveryElement('<u-icon name="edit-copy" label="Copy"></u-icon>', {
    values: { name: 'go-next' },
  });

  it('draws each built-in icon inside its square', async () => {
    const icon = await mount('<u-icon></u-icon>');
    expect(Object.keys(builtInIcons).length).to.be.at.least(60);
    for (const name of Object.keys(builtInIcons)) {
      icon.name = name;
      await updated(icon);
      const { x, y, width, height } = pathOf(icon).getBBox();
      expect(pathOf(icon).getTotalLength(), name).to.be.above(10);
      expect(Math.min(x, y), name).to.be.at.least(0);
      expect(Math.max(x + width, y + height), name).to.be.at.most(24);
    }
  });

  it('is 2 gu square, and stays square when one side is set', async () => {
    const sides = { '': 16, 'width: 40px': 40, 'height: 32px': 32, 'width: 8px': 8 };
    for (const container of ['', 'display: flex; height: 100px', 'display: grid; height: 100px']) {
      for (const [style, side] of Object.entries(sides)) {
        const icon = await mount(`<u-icon name="folder" style="${style}"></u-icon>`, container);
        expect(box(part(icon, 'svg'), icon), `${style} in ${container}`).to.eql([0, 0, side, side]);
      }
    }
  });

  it('takes the colour of the text around it', async () => {
    const icon = await mount('<u-icon name="folder"></u-icon>', 'color: rgb(1, 2, 3)');
    expect(getComputedStyle(pathOf(icon)).stroke).to.equal('rgb(1, 2, 3)');
  });

  it('flips only directional icons in right-to-left text', async () => {
    const scale = async (name, dir) => {
      const parent = await mount(`<p dir="${dir}"><u-icon name="${name}"></u-icon></p>`);
      return getComputedStyle(part(parent.firstElementChild, 'svg')).scale;
    };
    expect(await scale('go-next', 'rtl')).to.equal('-1 1');
    expect(await scale('go-next', 'ltr')).to.equal('none');
    expect(await scale('media-playback-start', 'rtl')).to.equal('none');
  });

  it('warns once of an unknown name, and draws it when it is registered', async () => {
    const icon = await mount('<u-icon name="constructor"></u-icon>');
    icon.label = 'Again';
    await updated(icon);
    expect(takeWarnings()).to.eql([
      '<u-icon>: name cannot be "constructor". Use a built-in icon, one of Lucide\'s after "lucide:", or one given to registerIcons().',
    ]);
    registerIcons({ constructor: { path: square, filled: true } });
    await updated(icon);
    expect(pathOf(icon).getAttribute('d')).to.equal(square);
    expect(getComputedStyle(pathOf(icon)).fill).not.to.equal('none');
  });

  it('catches up on icons registered while it was detached', async () => {
    const icon = await mount('<u-icon name="starred"></u-icon>');
    const parent = icon.parentElement;
    icon.remove();
    registerIcons({ starred: { path: square } });
    parent.append(icon);
    await updated(icon);
    expect(pathOf(icon).getAttribute('d')).to.equal(square);
  });

  it('takes SVG markup as editors save it or as pages inline it', async () => {
    const body = `viewBox="0 0 24 24"><path fill="#000" d="${square}"/></svg>`;
    registerIcons({
      inline: `<svg ${body}`,
      saved: `\uFEFF<?xml version="1.0"?>\r\n<!-- 100% "ours" -->\r\n<svg\r\n xmlns="http://www.w3.org/2000/svg" ${body}`,
    });
    for (const name of ['inline', 'saved']) {
      const image = await maskImage(await mount(`<u-icon name="${name}"></u-icon>`));
      expect(decodeURIComponent(image.src)).to.contain(square);
    }
  });

  it('takes a whole set, as a table or as a function', async () => {
    registerIconSet('shapes', { square: { path: square } });
    registerIconSet('files', (name) => ({ url: `/node_modules/lucide-static/icons/${name}.svg` }));
    const icon = await mount('<u-icon name="files:anchor"></u-icon>');
    expect((await maskImage(icon)).src).to.match(/anchor\.svg$/);
    icon.name = 'shapes:square';
    await updated(icon);
    expect(pathOf(icon).getAttribute('d')).to.equal(square);
    expect(getComputedStyle(part(icon, 'svg')).maskImage).to.equal('none');
  });

  it('skips a bad drawing with a warning, and registers the rest', async () => {
    registerIcons({ bad: 'not markup', good: { path: square } });
    expect(takeWarnings().join()).to.match(/"bad" cannot be "not markup"\. Use SVG markup/);
    expect(pathOf(await mount('<u-icon name="good"></u-icon>')).getAttribute('d')).to.equal(square);
  });

  it('waits for later scripts, and takes icons from a second copy of the library', async () => {
    const register = `<script>Suru.registerIcons({ late: { path: '${square}' } })</script>`;
    const page = await openPage({
      head: script,
      body: `<u-icon name="late"></u-icon>${script}${register}`,
    });
    expect(pathOf(page.document.querySelector('u-icon')).getAttribute('d')).to.equal(square);
    expect(page.problems).to.eql([]);
  });

  it("draws the names in the toolkit's examples", async () => {
    for (const name of ['message', 'email', 'document-save-as']) {
      const icon = await mount(`<u-icon name="${name}"></u-icon>`);
      expect(pathOf(icon).getAttribute('d'), name).to.match(/^M/);
    }
  });

  itWithDevtools('read the accessibility tree', 'is announced only with a label', async () => {
    await mount('<u-icon name="folder"></u-icon><u-icon name="alarm" label="Alarm set"></u-icon>');
    expect((await accessibleNodes('image')).map(({ name }) => name)).to.eql(['Alarm set']);
  });
});
