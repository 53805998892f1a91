import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { part } from '../harness/support/dom.js';
import { mountIds, opening } from '../harness/support/overlays.js';

describe('<u-menu-separator>', () => {
  behavesLikeEveryElement('<u-menu-separator></u-menu-separator>');

  it('is heavier than the dividers between rows, and a hairline where there are none', async () => {
    const { menu, separator } = await mountIds(
      '<u-menu id="menu"><u-menu-separator id="separator"></u-menu-separator></u-menu>',
    );
    await opening(menu);
    expect(part(separator, 'line').offsetHeight).to.equal(3);
    menu.compact = true;
    expect(part(separator, 'line').offsetHeight).to.equal(1);
  });
});
