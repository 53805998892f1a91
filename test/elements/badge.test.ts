import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { isReadableInEveryColor } from '../harness/suites/tones.js';
import { box, laidOut, mount, part } from '../harness/support/dom.js';

const variants = ['neutral', 'information', 'positive', 'warning', 'negative'];
const ofEachVariant = variants.map((name) => `<u-badge variant="${name}">New</u-badge>`).join('');

describe('<u-badge>', () => {
  behavesLikeEveryElement('<u-badge icon-name="starred">New</u-badge>', {
    values: { iconName: 'tag' },
  });
  isReadableInEveryColor(ofEachVariant);

  it('has a colour for each variant', async () => {
    const { children } = await mount(`<div>${ofEachVariant}</div>`);
    const colors = [...children].map((each) => getComputedStyle(part(each, 'box')).backgroundColor);
    expect(new Set(colors).size).to.equal(variants.length);
  });

  it('is never narrower than it is high, and cuts a long label short', async () => {
    const row = await mount(
      '<div style="width: 100px"><u-badge text="1"></u-badge><u-badge>Waiting for a long time</u-badge></div>',
    );
    await laidOut(row);
    const [count, status] = row.children;
    expect(count.offsetWidth).to.be.at.least(count.offsetHeight);
    expect(box(status).slice(2)).to.eql([100, 20]);
  });
});
