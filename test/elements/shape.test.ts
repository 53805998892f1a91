import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import {
  box,
  eventually,
  laidOut,
  loadJson,
  mount,
  part,
  updated,
} from '../harness/support/dom.js';
import { expectClose } from '../harness/support/numbers.js';
import { takeWarnings } from '../harness/support/warnings.js';

describe('<u-shape>', () => {
  behavesLikeEveryElement('<u-shape></u-shape>', { values: { color: 'teal' } });

  /** How far in from its left side the shape begins, at a depth below its top. */
  function insetAt(shape, depth) {
    let [outside, inside] = [0, shape.offsetWidth / 2];
    while (inside - outside > 0.5) {
      const middle = (outside + inside) / 2;
      if (document.elementFromPoint(middle, depth) === shape) inside = middle;
      else outside = middle;
    }
    return inside;
  }

  it("has the toolkit's corners, at every recorded size", async () => {
    const { shapeCorners } = await loadJson('/test/harness/fixtures/shape-corners.json');
    const scale = 8;
    const theme = await mount(
      `<u-theme grid-unit="${8 * scale}"><u-shape></u-shape></u-theme>`,
      'position: fixed; inset: 0',
    );
    const shape = theme.firstElementChild;
    const hasTrueCurve = CSS.supports('corner-shape', 'squircle');
    for (const { radius, size, equalAreaRadius, insetPerRow } of shapeCorners) {
      const [width, height] = size.map((side) => side * scale);
      shape.radius = radius;
      shape.style.cssText = `position: fixed; inset: 0; width: ${width}px; height: ${height}px`;
      await laidOut(shape);
      const what = `${radius} at ${size}`;
      if (hasTrueCurve) {
        // Chromium hits with the whole pixel below and to the right of a point.
        const insets = insetPerRow.map(
          (_, row) => (insetAt(shape, (row + 0.5) * scale - 1) + 1) / scale,
        );
        expectClose(insets, insetPerRow, 0.5, what);
      } else {
        // Half a radius down, a circle has this much of its radius still to go.
        const inset = insetAt(shape, (equalAreaRadius / 2) * scale) / scale;
        expect(inset, what).to.be.closeTo(equalAreaRadius * (1 - Math.sqrt(0.75)), 0.25);
      }
    }
  });

  it('is filled with a colour or a token, unless the page gives a background', async () => {
    const shape = await mount('<u-shape color="rgb(1, 2, 3)"></u-shape>', '--mine: rgb(4, 5, 6)');
    const style = getComputedStyle(shape);
    expect([box(shape).slice(2), style.backgroundColor]).to.eql([[64, 64], 'rgb(1, 2, 3)']);
    shape.color = 'var(--mine)';
    await updated(shape);
    expect(style.backgroundColor).to.equal('rgb(4, 5, 6)');
    shape.style.background = 'rgb(7, 8, 9)';
    expect(style.backgroundColor).to.equal('rgb(7, 8, 9)');
  });

  it('warns of what is no colour, and is left clear', async () => {
    const shape = await mount('<u-shape color="teal"></u-shape>');
    shape.color = 'red; display: none';
    await updated(shape);
    expect(getComputedStyle(shape).backgroundColor).to.equal('rgba(0, 0, 0, 0)');
    expect(takeWarnings().join()).to.contain('Use a CSS colour');
  });

  it('crops a picture to the frame, and centres other content over it', async () => {
    for (const picture of ['<u-image></u-image>', '<img alt="">']) {
      const shape = await mount(
        `<u-shape>${picture}<b style="width: 20px; height: 10px"></b></u-shape>`,
        'position: fixed; inset: 0; display: flex',
      );
      const [image, over] = shape.children;
      image.src = '/docs/samples/hills@30.png';
      await eventually(() => expect(image.sourceWidth ?? image.naturalWidth).to.equal(180));
      const drawn = image.shadowRoot ? part(image, 'image') : image;
      expect(getComputedStyle(drawn).objectFit).to.equal('cover');
      expect(box(drawn, shape)).to.eql([0, 0, 64, 64]);
      expect(box(over, shape)).to.eql([22, 27, 20, 10]);
      const hit = (x, y) => document.elementFromPoint(x, y).localName;
      expect([hit(9, 9), hit(32, 32)]).to.eql([image.localName, 'b']);
      expect(getComputedStyle(shape).overflow).to.equal('clip');
    }
  });
});
