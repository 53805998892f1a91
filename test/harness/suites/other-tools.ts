import { expect } from '@open-wc/testing';
import { Idiomorph } from 'idiomorph';
import { deepElements, eventually, laidOut, mount } from '../support/dom.js';
import { devtools, itWithDevtools } from '../support/engine.js';
import { onceSettled } from '../support/hurry.js';
import { expectClose } from '../support/numbers.js';
import { addPreflight, attributesIn, spacingIn } from '../support/other-tools.js';
import { geometry, stage } from './subject.js';

/** A box with nothing in it, which only its background shows. */
function isBareShape(node) {
  const isEmpty = node.matches(':empty:not(textarea, [type=text])') && !node.shadowRoot;
  const hasBackground = getComputedStyle(node).backgroundColor !== 'rgba(0, 0, 0, 0)';
  const isShown = node.offsetHeight > 0 && node.checkVisibility({ opacityProperty: true });
  return isEmpty && hasBackground && isShown;
}

export function otherToolsSuite({ markup, usualGeometry, reveal }) {
  async function expectAsBefore(element, boxes, attributes) {
    await onceSettled(reveal(element), () => expectClose(geometry(element), boxes, 0.1, 'boxes'));
    await eventually(() => expect(attributesIn(element)).to.eql(attributes));
  }

  describe("among other people's tools", () => {
    it("keeps its spacing under Tailwind's preflight", async () => {
      const element = await mount(markup, stage);
      await usualGeometry(element);
      const expected = spacingIn(element);
      await addPreflight();
      await laidOut(element);
      expect(spacingIn(element)).to.eql(expected);
    });

    it('is unchanged by a morph to its own markup', async () => {
      const element = await mount(markup, stage);
      const [boxes, attributes] = [await usualGeometry(element), attributesIn(element)];
      Idiomorph.morph(element, markup);
      await expectAsBefore(element, boxes, attributes);
    });

    it('can be replaced by a deep copy of itself', async () => {
      const element = await mount(markup, stage);
      const [boxes, attributes] = [await usualGeometry(element), attributesIn(element)];
      const copy = element.cloneNode(true);
      element.replaceWith(copy);
      await expectAsBefore(copy, boxes, attributes);
    });

    itWithDevtools('emulate media', 'prints with its width and its shapes', async () => {
      const element = await mount(markup, stage);
      await usualGeometry(element);
      const { offsetWidth } = element;
      await devtools('Emulation.setEmulatedMedia', { media: 'print' });
      try {
        // An overlay's scrim and arrow go with the background of its panel.
        const leftOut = deepElements(element)
          .filter((node) => isBareShape(node) && !node.matches('[part~=scrim], [part~=arrow]'))
          .filter((node) => getComputedStyle(node).printColorAdjust !== 'exact');
        expect(leftOut.map((node) => node.cloneNode().outerHTML)).to.eql([]);
        expect(element.offsetWidth).to.equal(offsetWidth);
      } finally {
        await devtools('Emulation.setEmulatedMedia', { media: '' });
      }
    });
  });
}
