import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, eventually, mount, part } from '../harness/support/dom.js';
import { wheel } from '../harness/support/gestures.js';

const room = 'width: 300px; height: 400px';

describe('<u-page>', () => {
  behavesLikeEveryElement(
    '<u-page style="height: 100px"><div slot="header">Top</div><div>Words</div></u-page>',
  );

  it('gives its content the height between the header and the footer', async () => {
    const page = await mount(
      `<u-page>
        <div slot="footer" style="height: 30px"></div>
        <u-scroll-view><div style="height: 2000px"></div></u-scroll-view>
        <div slot="header" style="height: 50px"></div>
      </u-page>`,
      room,
    );
    expect([...page.children].map((child) => box(child, page))).to.eql([
      [0, 370, 300, 30],
      [0, 50, 300, 320],
      [0, 0, 300, 50],
    ]);
  });

  it('scrolls plain content that is too tall', async () => {
    const page = await mount('<u-page><div style="height: 900px"></div></u-page>', room);
    await wheel(page, { deltaY: 120 });
    await eventually(() => expect(part(page, 'content').scrollTop).to.be.above(50));
  });
});
