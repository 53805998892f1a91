import { expect } from '@open-wc/testing';
import { mount } from '../support/dom.js';

/** `markup` has several elements, each in another colour. They must not need `contrast="more"`. */
export function isReadableInEveryColor(markup) {
  for (const theme of ['ambiance', 'suru-dark']) {
    it(`is readable in every colour, in ${theme}`, async () => {
      await expect(await mount(`<u-theme name="${theme}">${markup}</u-theme>`)).to.be.accessible();
    });
  }
}
