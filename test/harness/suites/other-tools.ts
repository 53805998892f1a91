import { expect } from '@open-wc/testing';
import { Idiomorph } from 'idiomorph';
import { eventually, laidOut, mount } from '../support/dom.js';
import { onceSettled } from '../support/hurry.js';
import { expectClose } from '../support/numbers.js';
import { addPreflight, attributesIn, spacingIn } from '../support/other-tools.js';
import { geometry, stage } from './subject.js';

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
  });
}
