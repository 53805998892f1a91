import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { mount, part, updated } from '../harness/support/dom.js';
import { takeWarnings } from '../harness/support/warnings.js';

describe('<u-skeleton>', () => {
  behavesLikeEveryElement('<u-skeleton lines="3"></u-skeleton>');

  it('is as high as the text that will replace it', async () => {
    const skeleton = await mount('<u-skeleton lines="3"></u-skeleton>', 'line-height: 30px');
    expect(skeleton.offsetHeight).to.equal(90);
  });

  it('takes the size that the page gives it', async () => {
    const circle = await mount('<u-skeleton shape="circle" style="width: 64px"></u-skeleton>');
    const block = await mount('<u-skeleton shape="rectangle" style="height: 150px"></u-skeleton>');
    expect([circle, block].map((each) => part(each, 'shape').offsetHeight)).to.eql([64, 150]);
  });

  it('refuses more lines than its limit', async () => {
    const skeleton = await mount('<u-skeleton></u-skeleton>');
    await updated(Object.assign(skeleton, { lines: 1e9 }));
    expect(takeWarnings().join()).to.contain('from 1 to 100');
    expect(skeleton.lines).to.equal(1);
  });
});
