import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, mount } from '../harness/support/dom.js';

const fields =
  '<u-text-field></u-text-field><u-slider></u-slider><u-combo-box></u-combo-box><u-date-picker></u-date-picker>';
const placesOf = (layout) => [...layout.children].map((child) => box(child, layout));

describe('<u-form-layout>', () => {
  behavesLikeEveryElement('<u-form-layout><p>One</p><p>Two</p></u-form-layout>');

  for (const [attributes, width, columns] of [
    ['', 2000, 2],
    ['', 504, 2],
    ['', 503, 1],
    ['', 120, 1],
    ['columns="4"', 2000, 4],
    ['columns="4"', 800, 3],
    ['columns="1"', 2000, 1],
    ['minimum-column-width="10"', 200, 2],
  ]) {
    it(`has ${columns} at ${width} px, with ${attributes || 'its defaults'}, and fills them`, async () => {
      const layout = await mount(
        `<u-form-layout ${attributes}>${fields}</u-form-layout>`,
        `width: ${width}px`,
      );
      const places = placesOf(layout);
      expect(new Set(places.map(([x]) => x)).size).to.equal(columns);
      for (const [, , each] of places)
        expect(each).to.be.closeTo((width - 24 * (columns - 1)) / columns, 0.1);
    });
  }

  it('gives a whole row or a new one to those that ask, and does not stretch a button', async () => {
    const layout = await mount(
      '<u-form-layout><h2>Title</h2><input><input data-new-row><input data-wide><u-button>Go</u-button></u-form-layout>',
      'width: 624px',
    );
    const places = placesOf(layout);
    expect(places.map(([x]) => x)).to.eql([0, 0, 0, 0, 0]);
    expect(places.map(([, , width]) => Math.round(width / 100))).to.eql([6, 3, 3, 6, 1]);
  });
});
