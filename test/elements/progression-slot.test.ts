import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, mount, part } from '../harness/support/dom.js';

const markup = '<u-progression-slot></u-progression-slot>';

describe('<u-progression-slot>', () => {
  behavesLikeEveryElement(markup);

  it('goes last by itself, after the last slot too', async () => {
    const layout = await mount(
      `<u-slots-layout>${markup}<b slot="last">Last</b></u-slots-layout>`,
      'width: 300px',
    );
    const [left, , width, height] = box(layout.firstElementChild, layout);
    expect([left, width, height]).to.eql([268, 16, 16]);
  });

  it('points the other way in right-to-left text', async () => {
    const parent = await mount(`<div dir="rtl">${markup}</div>`);
    expect(getComputedStyle(part(parent.firstElementChild, 'svg')).scale).to.equal('-1 1');
  });
});
