import { expect } from '@open-wc/testing';
import { contrastRatio } from '../support/color.js';
import { box, deepElements, eventually, laidOut, mount, updated } from '../support/dom.js';
import { itWithDevtools, withMedia } from '../support/engine.js';
import { press } from '../support/input.js';
import { expectClose } from '../support/numbers.js';
import { geometry, stage } from './subject.js';

function mirrored(boxes, width) {
  return boxes.map((value, index) => (index % 4 === 0 ? width - value - boxes[index + 2] : value));
}

/** Content that is in no slot has no style. */
function styledElements(root) {
  return deepElements(root).filter((node) => getComputedStyle(node).display);
}

export function accessibilitySuite(subject) {
  const { tag, markup, focusable, tabStops, parentRole, properties } = subject;
  const { isOverlay, reveal, usualGeometry } = subject;

  for (const theme of ['ambiance', 'suru-dark']) {
    it(`passes axe in ${theme}, with every keyword`, async () => {
      const placed = parentRole ? `<div role="${parentRole}">${markup}</div>` : markup;
      const themed = await mount(`<u-theme name="${theme}" contrast="more">${placed}</u-theme>`);
      const element = themed.querySelector(tag);
      await laidOut(element);
      await expect(themed).to.be.accessible();
      for (const { name, keywords } of properties.filter(({ name }) => name !== 'contrast')) {
        for (const keyword of keywords) {
          const wasChecked = element[name] === keyword;
          element[name] = keyword;
          await updated(element);
          if (!wasChecked) await expect(themed).to.be.accessible();
        }
      }
    });
  }

  const stops = tabStops === 1 ? 'one tab stop' : `${tabStops} tab stops`;
  it(focusable ? `is ${stops}, with a focus ring` : 'is not a tab stop', async () => {
    const before = await mount(`<input>${markup}<input>`);
    const element = before.nextElementSibling;
    await laidOut(element);
    before.focus();
    await press('Tab');
    for (let stop = 0; focusable && stop < tabStops; stop++) {
      expect(element.contains(document.activeElement)).to.equal(true);
      const rings = deepElements(element)
        .filter((node) => node.checkVisibility({ opacityProperty: true }))
        .map((node) => getComputedStyle(node))
        .filter(({ outlineStyle }) => outlineStyle !== 'none');
      expect(rings.map((ring) => `${ring.outlineStyle} ${ring.outlineWidth}`)).to.eql([
        'solid 2px',
      ]);
      await press('Tab');
    }
    expect(document.activeElement === element.nextElementSibling).to.equal(true);
  });

  it('mirrors in right-to-left text', async () => {
    const element = await mount(markup, stage);
    const boxes = await usualGeometry(element);
    // An overlay has no box of its own, so its parts are measured from the window's corner.
    const expected = mirrored(boxes, isOverlay ? innerWidth : box(element)[2]);
    element.parentElement.dir = 'rtl';
    await eventually(() => expectClose(geometry(element), expected, 1, 'geometry'));
  });

  // An overlay has no height of its own, and the overlay suite measures its panel.
  if (!isOverlay) {
    it('doubles in height at 200% zoom, and stays inside its container', async () => {
      const { height } = (await mount(markup, stage)).getBoundingClientRect();
      const zoomed = await mount(`<div style="${stage}; zoom: 2">${markup}</div>`);
      // Engines disagree on the units of a zoomed element's own box.
      const scale = zoomed.getBoundingClientRect().width / 320;
      const zoomedHeight = zoomed.firstElementChild.getBoundingClientRect().height;
      expect(zoomedHeight / scale).to.be.closeTo(height, height * 0.03);
      expect(zoomed.scrollWidth).to.be.at.most(zoomed.clientWidth);
    });
  }

  itWithDevtools('emulate media', 'is readable in forced colours', () =>
    withMedia({ 'forced-colors': 'active' }, async () => {
      const theme = await mount(`<u-theme name="suru-dark">${markup}</u-theme>`);
      await usualGeometry(theme.firstElementChild);
      const canvas = getComputedStyle(theme).backgroundColor;
      for (const node of styledElements(theme)) {
        const { color, backgroundColor } = getComputedStyle(node);
        // A shape with no text is drawn in its background colour.
        const isShape = !node.textContent && !node.childElementCount && color === backgroundColor;
        const ground = isShape ? canvas : backgroundColor;
        expect(contrastRatio(color, ground, canvas), node.localName).to.be.above(4.5);
      }
    }),
  );

  itWithDevtools('emulate media', 'does not animate under reduced motion', () =>
    withMedia({ 'prefers-reduced-motion': 'reduce' }, async () => {
      const element = reveal(await mount(markup));
      await updated(element);
      for (const node of styledElements(element)) {
        const { transitionDuration, animationName } = getComputedStyle(node);
        expect(`${transitionDuration} ${animationName}`, node.localName).to.match(
          /^0s(, 0s)* none$/,
        );
      }
    }),
  );
}
