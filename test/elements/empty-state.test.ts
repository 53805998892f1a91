import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, laidOut, mount, part } from '../harness/support/dom.js';

describe('<u-empty-state>', () => {
  behavesLikeEveryElement(
    '<u-empty-state icon-name="email" title-text="No mail">You have read it all.</u-empty-state>',
    { values: { iconName: 'tag', headingLevel: 3 } },
  );

  it('stands in the middle of its room, but is never cut off at the top', async () => {
    const state = await mount(`<u-empty-state title-text="No mail" style="height: 400px">
      <div slot="media" style="width: 80px; height: 80px"></div>
      <u-button slot="actions">Write one</u-button></u-empty-state>`);
    await laidOut(state);
    const [left, top, width, height] = box(part(state, 'box'), state);
    expect(left + width / 2).to.be.closeTo(state.offsetWidth / 2, 1);
    expect(top + height / 2).to.be.closeTo(200, 1);
    state.style.height = '50px';
    expect(box(part(state, 'box'), state)[1]).to.equal(0);
  });

  it('shows a picture in place of its icon', async () => {
    const state = await mount(
      '<u-empty-state icon-name="email"><div slot="media"></div></u-empty-state>',
    );
    expect(part(state, 'icon').checkVisibility()).to.equal(false);
  });
});
